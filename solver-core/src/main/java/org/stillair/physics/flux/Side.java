package org.stillair.physics.flux;

import static org.stillair.physics.Gas.GAMMA;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import org.stillair.physics.Gas;

/** The gas on one side of a face, or an average of both sides. One instance serves face after face. */
final class Side {
    double density;

    /** Measured from the free stream's. */
    double pressure;

    double u;
    double v;
    double w;
    double normalVelocity;
    double totalEnthalpy;
    double soundSquared;

    /** Takes up the state at face {@code f}. */
    void load(Gas gas, double[][] state, double[][] normal, int f) {
        density = state[DENSITY][f];
        pressure = state[PRESSURE][f];
        u = state[VELOCITY][f];
        v = state[VELOCITY + 1][f];
        w = state[VELOCITY + 2][f];
        normalVelocity = u * normal[0][f] + v * normal[1][f] + w * normal[2][f];
        soundSquared = gas.soundSpeedSquared(density, pressure);
        totalEnthalpy = soundSquared * (1 / (GAMMA - 1)) + 0.5 * speedSquared();
    }

    /** Becomes Roe's average of two sides. */
    void average(Side left, Side right) {
        density = Math.sqrt(left.density * right.density);
        double share = density / (left.density + density);
        pressure = left.pressure + share * (right.pressure - left.pressure);
        u = left.u + share * (right.u - left.u);
        v = left.v + share * (right.v - left.v);
        w = left.w + share * (right.w - left.w);
        normalVelocity = left.normalVelocity + share * (right.normalVelocity - left.normalVelocity);
        totalEnthalpy = left.totalEnthalpy + share * (right.totalEnthalpy - left.totalEnthalpy);
        soundSquared = (GAMMA - 1) * (totalEnthalpy - 0.5 * speedSquared());
    }

    double speedSquared() {
        return u * u + v * v + w * w;
    }
}
