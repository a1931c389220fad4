package dev.reprise.scheduling;

import java.util.OptionalLong;

/** The card to show, if any, and where new cards stand. */
public record Choice(OptionalLong cardId, Admission admission) {}
