package dev.reprise.scheduling;

/**
 * A memory as FSRS describes it.
 *
 * @param stability days until recall falls to 90%
 * @param difficulty 1 to 10
 */
public record MemoryState(double stability, double difficulty) {}
