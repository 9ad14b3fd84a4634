package org.stillair.parallel;

import java.util.List;
import java.util.Map;
import org.stillair.flow.FlowResults;
import org.stillair.results.Field;
import org.stillair.results.HotSpot;
import org.stillair.steady.Monitor;
import org.stillair.steady.Outcome;

/** One set of equations on one rank's volumes, with their present state. Whatever solves or reads it is collective. */
interface FlowModel {

    /** A series of solves, whose steps and times add up. */
    @FunctionalInterface
    interface Solves {
        /** Improves the model's state until its residual is down to {@code tolerance}. */
        Outcome next(Map<String, Double> memory, double tolerance, Monitor monitor);
    }

    Solves begin();

    /** Sets the angle of attack, in degrees. */
    void turnTo(double alpha);

    /** Good until the model is next used. */
    FlowResults results();

    default List<Field> fields() {
        return results().fields();
    }

    HotSpot hotSpot();

    /** How many values each volume has in a {@link #state}. */
    int width();

    /** A copy of the owned volumes' state, in a form that any number of ranks can {@link #restore}. */
    double[] state();

    /** Takes up a state, and returns as much of its memory as still applies. */
    Map<String, Double> restore(double[] ownedState, Map<String, Double> memory);
}
