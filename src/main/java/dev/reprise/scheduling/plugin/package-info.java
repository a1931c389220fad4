/** Loads an interval model or a whole scheduler from a jar, and keeps its faults from doing harm. */
@NullMarked
package dev.reprise.scheduling.plugin;

import org.jspecify.annotations.NullMarked;
