package org.stillair.physics;

/**
 * The geometry of a batch of faces, as one row for each component.
 *
 * @param normal the unit normal, from left to right
 * @param edge from the left point to the right one; zero on a boundary
 * @param slopePerJump the gradient along the normal that a unit jump from left to right stands for
 */
public record FaceShapes(int count, double[] area, double[][] normal, double[][] edge, double[] slopePerJump) {
    /** Rows have a batch's full capacity, so that vector kernels need no tail. */
    public static FaceShapes allocate(int count) {
        int width = FaceBatch.CAPACITY;
        return new FaceShapes(count, new double[width], new double[3][width], new double[3][width], new double[width]);
    }

    /** The same faces with other areas, through which a flux counts for a share of itself. */
    public FaceShapes withAreas(double[] areas) {
        return new FaceShapes(count, areas, normal, edge, slopePerJump);
    }

    /** The least cosine between edge and normal that the jump is weighted with; past it, skewness costs damping. */
    private static final double LEAST_ALIGNMENT = 0.25;

    /** Describes face {@code f} by its area vector and its edge. */
    public void set(int f, double[] areaVector, double[] edgeVector) {
        area[f] = Vectors.length(areaVector);
        double perArea = area[f] > 0 ? 1 / area[f] : 0;
        double span =
                Math.max(perArea * Vectors.dot(areaVector, edgeVector), LEAST_ALIGNMENT * Vectors.length(edgeVector));
        slopePerJump[f] = span > 0 ? 1 / span : 0;
        for (int d = 0; d < 3; d++) {
            normal[d][f] = perArea * areaVector[d];
            edge[d][f] = edgeVector[d];
        }
    }
}
