/** Anki's packages: the zip container, both database schemas, and what their scheduling data means. */
@NullMarked
package dev.reprise.transfer.anki;

import org.jspecify.annotations.NullMarked;
