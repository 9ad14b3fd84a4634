package org.stillair.flow.field;

import java.util.stream.IntStream;
import org.stillair.physics.Gas;
import org.stillair.physics.Medium;
import org.stillair.physics.Point;

/**
 * The unknowns of one volume: a gas's density, then pressure, the velocity's components, and turbulence.
 *
 * @param velocity the place of the velocity's first component
 * @param values which of a {@link Point}'s values each unknown is
 * @param equations which flux each equation sums: that of its unknown, but a liquid's pressure goes with mass
 */
public record Unknowns(int dimension, int velocity, int[] values, int[] equations) {
    static Unknowns of(Medium medium, int dimension, int turbulence) {
        int first = medium instanceof Gas ? Point.DENSITY : Point.PRESSURE;
        IntStream mean = IntStream.range(first, Point.VELOCITY + dimension);
        IntStream extra = IntStream.range(Point.TURBULENCE, Point.TURBULENCE + turbulence);
        int[] values = IntStream.concat(mean, extra).toArray();
        int[] equations = values.clone();
        equations[0] = Point.MASS;
        return new Unknowns(dimension, Point.VELOCITY - first, values, equations);
    }

    public int count() {
        return values.length;
    }

    public int meanFlow() {
        return velocity + dimension;
    }

    public boolean twoEquationModel() {
        return turbulence() == 2;
    }

    public int turbulence() {
        return count() - meanFlow();
    }
}
