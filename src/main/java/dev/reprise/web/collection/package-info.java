/** The routes that read the collection. */
@NullMarked
package dev.reprise.web.collection;

import org.jspecify.annotations.NullMarked;
