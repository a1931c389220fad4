/** The editors of fieldsets and templatesets, and the routes behind them. */
@NullMarked
package dev.reprise.web.edit;

import org.jspecify.annotations.NullMarked;
