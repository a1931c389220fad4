/** The import page, and the uploads behind it. */
@NullMarked
package dev.reprise.web.transfer;

import org.jspecify.annotations.NullMarked;
