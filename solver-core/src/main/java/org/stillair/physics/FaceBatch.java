package org.stillair.physics;

/**
 * What flux kernels read and write for a batch of faces. Each array holds one row for each value of a {@link Point},
 * and each row one entry for each face, so that a kernel runs along the faces.
 */
public final class FaceBatch {
    /** A multiple of any vector width, and small enough for a batch to stay in cache. */
    public static final int CAPACITY = 128;

    /** The states on the two sides. */
    public final double[][] left = new double[Point.WIDTH][CAPACITY];

    public final double[][] right = new double[Point.WIDTH][CAPACITY];

    /** The gradient along the normal of temperature and turbulence, less what the jump across the face gives. */
    public final double[][] lateralSlope = new double[Point.VISCOSITY][CAPACITY];

    /** Likewise the viscous traction on the face, over the viscosity, by component. */
    public final double[][] lateralTraction = new double[3][CAPACITY];

    /** The turbulence at the face's centroid, less the mean of the two sides'. It is zero on a median dual. */
    public final double[] offMiddle = new double[CAPACITY];

    /** What leaves the left volume, by equation. */
    public final double[][] leaving = new double[Point.VISCOSITY][CAPACITY];

    /** What enters the right volume: the very same rows, except for turbulence, which is not conserved. */
    public final double[][] entering = leaving.clone();

    public FaceBatch() {
        for (int row = Point.TURBULENCE; row < entering.length; row++) {
            entering[row] = new double[CAPACITY];
        }
    }

    /** The whole gradient of temperature or turbulence along a face's normal. */
    public double slope(FaceShapes shapes, int value, int f) {
        return lateralSlope[value][f] + shapes.slopePerJump()[f] * (right[value][f] - left[value][f]);
    }
}
