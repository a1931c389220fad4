/** Experiments on a copy of the learner's data: simulation, fitting and evaluation. */
@NullMarked
package dev.reprise.lab;

import org.jspecify.annotations.NullMarked;
