/** The statistics page, a card's history, and the routes behind them. */
@NullMarked
package dev.reprise.web.stats;

import org.jspecify.annotations.NullMarked;
