/** The commands. Each starts only what it needs: only {@code run} starts Spring Boot. */
@NullMarked
package dev.reprise.cli;

import org.jspecify.annotations.NullMarked;
