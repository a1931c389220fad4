/** The database and directory of srf, schema 7 to 16. */
@NullMarked
package dev.reprise.transfer.srf;

import org.jspecify.annotations.NullMarked;
