/** The home page. */
@NullMarked
package dev.reprise.web.home;

import org.jspecify.annotations.NullMarked;
