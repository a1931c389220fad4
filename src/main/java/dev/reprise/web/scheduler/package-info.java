/** The page that compares the models, fits them and switches between them. */
@NullMarked
package dev.reprise.web.scheduler;

import org.jspecify.annotations.NullMarked;
