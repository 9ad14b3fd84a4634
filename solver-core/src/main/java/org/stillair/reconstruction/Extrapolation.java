package org.stillair.reconstruction;

import org.stillair.physics.FaceBatch;

/** Moves the states of a batch from the volumes to the middles of the edges, as far as the limiter lets them go. */
interface Extrapolation {
    /** An extrapolated density or pressure keeps at least this share of the volume's own. */
    double FLOOR = 0.1;

    /** The unlimited change from an edge's left end to its middle; see {@link Limiter#kappa}. */
    static double toMidpoint(double kappa, double change, double jump) {
        return 0.5 * (1 - kappa) * change + 0.5 * kappa * jump;
    }

    /**
     * Moves one value on both sides.
     *
     * @param zero the value of nothing, for density and pressure; for velocity, minus infinity
     */
    void move(int count, int value, double zero, FaceBatch batch, Slopes left, Slopes right);
}
