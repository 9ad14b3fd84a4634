package org.stillair.flow.field;

import static org.stillair.physics.Gas.GAMMA;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.ENERGY;
import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.MOMENTUM;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import org.stillair.physics.Gas;
import org.stillair.physics.Point;

/** Mass, energy and momentum. A gas's unknowns and equations have the same numbers as a point's values. */
record GasConservation(Gas gas, Unknowns unknowns) implements Conservation {
    /** The most that density and pressure may fall in a step, as a share of their values. */
    private static final double FALL = 0.4;

    /** The most that they may rise, which is what lets a shock move a cell in a step or two. */
    private static final double RISE = 0.8;

    @Override
    public double scale(int equation) {
        return equation == ENERGY ? gas.specificHeat() + 0.5 : 1;
    }

    @Override
    public double sound(double[] points, int at, Time time) {
        return Math.sqrt(slowing(time) * soundSquared(points, at));
    }

    /** Energy is measured from the free stream's pressure, so that low Mach numbers lose no digits. */
    @Override
    public void findContents(double[] points, int at, double[] contents) {
        double density = points[at + DENSITY];
        contents[MASS] = density;
        contents[ENERGY] = points[at + PRESSURE] / (GAMMA - 1) + 0.5 * density * Point.speedSquared(points, at);
        for (int d = 0; d < unknowns.dimension(); d++) {
            contents[MOMENTUM + d] = density * points[at + VELOCITY + d];
        }
    }

    @Override
    public void addChange(double[] points, int at, double rate, Time time, float[] values, int block) {
        int size = unknowns.count();
        double density = points[at + DENSITY];
        double speedSquared = Point.speedSquared(points, at);
        double soundSquared = soundSquared(points, at);
        double enthalpy = soundSquared / (GAMMA - 1) + 0.5 * speedSquared;

        // Slowing sound makes the gas this much more compressible.
        double softening = (1 / slowing(time) - 1) / soundSquared;

        int byDensity = block + DENSITY * size;
        int byPressure = block + PRESSURE * size;
        values[byDensity + MASS] += (float) rate;
        values[byDensity + ENERGY] += (float) (rate * 0.5 * speedSquared);
        values[byPressure + MASS] += (float) (rate * softening);
        values[byPressure + ENERGY] += (float) (rate * (1 / (GAMMA - 1) + softening * enthalpy));
        for (int d = 0; d < unknowns.dimension(); d++) {
            double velocity = points[at + VELOCITY + d];
            int byVelocity = block + (VELOCITY + d) * size;
            values[byDensity + MOMENTUM + d] += (float) (rate * velocity);
            values[byPressure + MOMENTUM + d] += (float) (rate * softening * velocity);
            values[byVelocity + MOMENTUM + d] += (float) (rate * density);
            values[byVelocity + ENERGY] += (float) (rate * density * velocity);
        }
    }

    @Override
    public void addFilling(double[] points, int at, double filling, float[] values, int block) {
        int size = unknowns.count();
        double perDensity = filling / ((GAMMA - 1) * points[at + DENSITY]);
        values[block + DENSITY * size + ENERGY] -= (float) (perDensity * soundSquared(points, at));
        values[block + PRESSURE * size + ENERGY] += (float) (perDensity * GAMMA);
        for (int d = 0; d < unknowns.dimension(); d++) {
            values[block + (VELOCITY + d) * size + MOMENTUM + d] += (float) filling;
            values[block + (VELOCITY + d) * size + ENERGY] += (float) (filling * points[at + VELOCITY + d]);
        }
    }

    @Override
    public double excess(double[] state, double[] update, int at) {
        return Math.max(
                excess(update[at + DENSITY] / state[at + DENSITY]),
                excess(update[at + PRESSURE] / (state[at + PRESSURE] + gas.ambientPressure())));
    }

    private static double excess(double relative) {
        return relative > 0 ? relative / RISE : -relative / FALL;
    }

    private double slowing(Time time) {
        return time == Time.PRECONDITIONED ? gas.slowing() : 1;
    }

    private double soundSquared(double[] points, int at) {
        return gas.soundSpeedSquared(points[at + DENSITY], points[at + PRESSURE]);
    }
}
