/** What can be done to many cards at once, its undo, and the trash. */
@NullMarked
package dev.reprise.study.actions;

import org.jspecify.annotations.NullMarked;
