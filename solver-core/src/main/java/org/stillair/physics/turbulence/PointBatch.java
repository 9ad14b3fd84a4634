package org.stillair.physics.turbulence;

/** The {@link Surroundings} of a batch of points and their sources, as rows with an entry for each point. */
public final class PointBatch {
    /** A multiple of any vector width, so that vector kernels need no tail. */
    public static final int CAPACITY = 128;

    /** The source of each variable, per volume. */
    public final double[][] sources = new double[2][CAPACITY];

    final double[] wallDistance = new double[CAPACITY];
    final double[] vorticity = new double[CAPACITY];
    private final double[] stretch = new double[CAPACITY];
    private final double[] strain = new double[CAPACITY];
    private final double[] crossGradient = new double[CAPACITY];

    public void put(int p, Surroundings surroundings) {
        wallDistance[p] = surroundings.wallDistance;
        vorticity[p] = surroundings.vorticity;
        stretch[p] = surroundings.stretch;
        strain[p] = surroundings.strain;
        crossGradient[p] = surroundings.crossGradient;
    }

    void get(int p, Surroundings surroundings) {
        surroundings.wallDistance = wallDistance[p];
        surroundings.vorticity = vorticity[p];
        surroundings.stretch = stretch[p];
        surroundings.strain = strain[p];
        surroundings.crossGradient = crossGradient[p];
    }
}
