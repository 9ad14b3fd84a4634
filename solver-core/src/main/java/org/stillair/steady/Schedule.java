package org.stillair.steady;

import java.util.Map;

/** Decides how each step is taken, from what came of those before. It sees numbers only, the same on every rank. */
interface Schedule {
    Plan plan();

    void observe(Observation observation);

    /** Turns to a slower and surer way, once the solve has stalled. False if there is none left. */
    default boolean takeLastResort() {
        return false;
    }

    /** Writes down what a restart needs to go on from here. */
    void remember(Map<String, Double> memory);
}
