/** The neutral stream between a format's reader and the importer. */
@NullMarked
package dev.reprise.transfer.stream;

import org.jspecify.annotations.NullMarked;
