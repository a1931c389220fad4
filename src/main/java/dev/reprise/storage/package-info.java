/** The data directory and the SQLite database in it: connections, transactions and migrations. */
@NullMarked
package dev.reprise.storage;

import org.jspecify.annotations.NullMarked;
