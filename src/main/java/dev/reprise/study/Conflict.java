package dev.reprise.study;

import dev.reprise.Refusal;

/** A request that made sense once, but the collection has moved on. */
public final class Conflict extends Refusal {
    Conflict(String message) {
        super(message);
    }
}
