/** Runs the real scheduler in memory against a made-up learner. Nothing here changes the collection. */
@NullMarked
package dev.reprise.lab.simulation;

import org.jspecify.annotations.NullMarked;
