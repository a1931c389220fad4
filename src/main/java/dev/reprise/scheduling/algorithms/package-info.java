/** The published algorithms, each as its formulas. {@link dev.reprise.scheduling.algorithms.AlgorithmModel} makes a model of one. */
@NullMarked
package dev.reprise.scheduling.algorithms;

import org.jspecify.annotations.NullMarked;
