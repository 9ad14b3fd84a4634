package org.stillair.flow.field;

import org.stillair.physics.Liquid;
import org.stillair.physics.Point;

/** Momentum, and in pseudo-time p/β in the place of mass. */
record LiquidConservation(Liquid liquid, Unknowns unknowns) implements Conservation {
    /** With p/√β beside the velocity the equations are symmetric, and their norm is that of the waves' energy. */
    @Override
    public double scale(int equation) {
        return equation == 0 ? 1 / Math.sqrt(liquid.beta()) : 1;
    }

    @Override
    public double sound(double[] points, int at, Time time) {
        return liquid.sound(Math.sqrt(Point.speedSquared(points, at)));
    }

    @Override
    public void findContents(double[] points, int at, double[] contents) {
        contents[0] = 0;
        System.arraycopy(points, at + Point.VELOCITY, contents, unknowns.velocity(), unknowns.dimension());
    }

    @Override
    public void addChange(double[] points, int at, double rate, Time time, float[] values, int block) {
        if (time != Time.PHYSICAL) {
            values[block] += (float) (rate / liquid.beta());
        }
        addFilling(points, at, rate, values, block);
    }

    @Override
    public void addFilling(double[] points, int at, double filling, float[] values, int block) {
        for (int k = unknowns.velocity(); k < unknowns.meanFlow(); k++) {
            values[block + k * unknowns.count() + k] += (float) filling;
        }
    }

    /** A liquid bears any pressure. */
    @Override
    public double excess(double[] state, double[] update, int at) {
        return 0;
    }
}
