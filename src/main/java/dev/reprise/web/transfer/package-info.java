/** The import and export pages, and the routes behind them. */
@NullMarked
package dev.reprise.web.transfer;

import org.jspecify.annotations.NullMarked;
