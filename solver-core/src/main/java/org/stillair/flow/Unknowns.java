package org.stillair.flow;

import java.util.stream.IntStream;
import org.stillair.physics.Point;

/**
 * The unknowns of one volume: density, pressure, the velocity's components, then turbulence.
 *
 * @param values which of a {@link Point}'s values each unknown is, and so which flux its equation sums
 */
record Unknowns(int dimension, int[] values) {
    static Unknowns of(int dimension, int turbulence) {
        IntStream mean = IntStream.range(0, Point.VELOCITY + dimension);
        IntStream extra = IntStream.range(Point.TURBULENCE, Point.TURBULENCE + turbulence);
        return new Unknowns(dimension, IntStream.concat(mean, extra).toArray());
    }

    /** The row of a batch's fluxes that each equation sums. */
    int[] equations() {
        return values;
    }

    int count() {
        return values.length;
    }

    int meanFlow() {
        return Point.VELOCITY + dimension;
    }

    boolean twoEquationModel() {
        return turbulence() == 2;
    }

    int turbulence() {
        return count() - meanFlow();
    }
}
