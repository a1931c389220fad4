/** Import and export. Each format has a reader that yields the neutral stream, and one importer writes that. */
@NullMarked
package dev.reprise.transfer;

import org.jspecify.annotations.NullMarked;
