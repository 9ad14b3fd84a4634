package org.stillair.physics;

/**
 * The layout of the values at one point. Equations share the numbers of the first ones: mass goes with density, energy
 * with pressure, and momentum with velocity, which has three components in 2D too.
 */
public final class Point {
    public static final int DENSITY = 0;

    /** Measured from the free stream's, so that low Mach numbers lose no digits. */
    public static final int PRESSURE = 1;

    public static final int VELOCITY = 2;
    public static final int TEMPERATURE = 5;

    /** The first of up to two variables of the turbulence model. */
    public static final int TURBULENCE = 6;

    public static final int VISCOSITY = 8;
    public static final int EDDY_VISCOSITY = 9;

    /** The weight of a two-equation model's inner constants against its outer ones. */
    public static final int BLENDING = 10;

    /** A two-equation model's ω, whose logarithm is its second variable. */
    public static final int FREQUENCY = 11;

    public static final int WIDTH = 12;

    /** How many values, from the first on, describe the mean flow. */
    public static final int MEAN_FLOW = 5;

    public static final int MASS = DENSITY;
    public static final int ENERGY = PRESSURE;
    public static final int MOMENTUM = VELOCITY;

    private Point() {}

    /** The square of the speed at the point that begins at {@code at}. */
    public static double speedSquared(double[] points, int at) {
        double u = points[at + VELOCITY];
        double v = points[at + VELOCITY + 1];
        double w = points[at + VELOCITY + 2];
        return u * u + v * v + w * w;
    }
}
