package org.stillair.physics.turbulence;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.VISCOSITY;

import org.stillair.physics.Point;

/**
 * The algebraic model of Baldwin and Lomax (1978), fully turbulent. It transports nothing, and needs the maxima along
 * each wall-normal profile, which whoever knows the mesh collects with {@link #contribute}. Each maximum is a mean
 * weighted with a high power of the quantity: smooth enough for Newton's method, and a sum that ranks can share.
 */
public final class BaldwinLomax implements TurbulenceModel {
    /** How many sums describe a profile. */
    public static final int SUMS = 5;

    private static final int WEIGHT = 0;
    private static final int MOMENT = 1;
    private static final int HEIGHT = 2;
    private static final int SPEED_WEIGHT = 3;
    private static final int SPEED = 4;

    private static final double KAPPA = 0.4;
    private static final double A_PLUS = 26;
    private static final double CLAUSER = 0.0168;
    private static final double C_CP = 1.6;
    private static final double C_KLEB = 0.3;
    private static final double C_WAKE = 0.25;

    BaldwinLomax() {}

    /** The number of wall units in a unit of length, at a point on a wall. */
    public double wallUnits(double[] points, int at, double vorticity) {
        return Math.sqrt(points[at + DENSITY] * vorticity / points[at + VISCOSITY]);
    }

    /** The distance from the wall, with Van Driest's damping. */
    public double dampedDistance(double wallDistance, double wallUnits) {
        return -wallDistance * Math.expm1(-wallDistance * wallUnits / A_PLUS);
    }

    /** Adds a point to the sums that begin at {@code profile}; {@code moment} is its damped distance times vorticity. */
    public void contribute(double[] points, int at, double height, double moment, double[] sums, int profile) {
        double weight = eighth(moment * moment);
        sums[profile + WEIGHT] += weight;
        sums[profile + MOMENT] += weight * moment;
        sums[profile + HEIGHT] += weight * height;

        double speedSquared = Point.speedSquared(points, at);
        sums[profile + SPEED_WEIGHT] += eighth(speedSquared);
        sums[profile + SPEED] += eighth(speedSquared) * speedSquared;
    }

    /** The inner layer's kinematic eddy viscosity. */
    public double inner(double dampedDistance, double vorticity) {
        return KAPPA * KAPPA * dampedDistance * dampedDistance * vorticity;
    }

    /** The outer layer's kinematic eddy viscosity at a height in a profile. */
    public double outer(double height, double[] sums, int profile) {
        if (!(sums[profile + MOMENT] > 0 && sums[profile + SPEED] > 0)) {
            return 0;
        }
        double peak = sums[profile + MOMENT] / sums[profile + WEIGHT];
        double peakHeight = sums[profile + HEIGHT] / sums[profile + WEIGHT];
        double speedSquared = sums[profile + SPEED] / sums[profile + SPEED_WEIGHT];
        double wake = peakHeight * lesser(peak, C_WAKE * speedSquared / peak);
        double ratio = C_KLEB * height / peakHeight;
        double cube = ratio * ratio * ratio;
        return CLAUSER * C_CP * wake / (1 + 5.5 * cube * cube);
    }

    /** The kinematic eddy viscosity. */
    public double join(double inner, double outer) {
        return lesser(inner, outer);
    }

    /** The derivative of the eddy stress with respect to the shear, over the eddy viscosity: two in the inner layer. */
    public double stiffening(double inner, double outer) {
        return outer > 0 ? 1 + 1 / (1 + eighth(inner / outer)) : 1;
    }

    /** A smooth minimum: (a⁻⁸ + b⁻⁸)^(−1/8). */
    private static double lesser(double a, double b) {
        double least = Math.min(a, b);
        return least > 0 ? least / Math.sqrt(Math.sqrt(Math.sqrt(1 + eighth(least / Math.max(a, b))))) : 0;
    }

    private static double eighth(double x) {
        double fourth = x * x * (x * x);
        return fourth * fourth;
    }
}
