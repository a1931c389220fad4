package dev.reprise.lab.simulation;

import dev.reprise.scheduling.Grade;
import dev.reprise.scheduling.Moment;
import java.util.Random;

/** Whoever answers the cards of a simulation. */
interface Answerer {
    /** Answers a card, and may note on it how well it is now remembered. */
    Grade answer(SimulatedCard card, Moment now, Random chance);

    long millisFor(SimulatedCard card, Grade grade, Random chance);
}
