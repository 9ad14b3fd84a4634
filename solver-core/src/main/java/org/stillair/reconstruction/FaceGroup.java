package org.stillair.reconstruction;

import org.stillair.physics.FaceShapes;

/**
 * The faces of one batch, and the volumes on their two sides. On a boundary there is only a left side.
 *
 * @param leftCrosses whether each face's edge crosses a thin layer that its left volume is in
 * @param offset in the plane, from the middle of each edge to its face's centroid; no rows on a median dual
 */
public record FaceGroup(
        FaceShapes shapes, int[] left, int[] right, boolean[] leftCrosses, boolean[] rightCrosses, double[][] offset) {
    public FaceGroup(FaceShapes shapes, int[] left, int[] right, boolean[] leftCrosses, boolean[] rightCrosses) {
        this(shapes, left, right, leftCrosses, rightCrosses, new double[0][]);
    }

    public static FaceGroup interior(FaceShapes shapes, int[] left, int[] right, Layers layers) {
        return new FaceGroup(shapes, left, right, layers.crossings(left, right), layers.crossings(right, left));
    }

    public static FaceGroup boundary(FaceShapes shapes, int[] inside) {
        return new FaceGroup(shapes, inside, new int[0], new boolean[0], new boolean[0]);
    }

    /** The same faces of cells in the plane, whose centroids are those from the {@code first} on. */
    public FaceGroup at(double[] centroids, int first, double[] centers) {
        double[][] offsets = new double[2][left.length];
        for (int d = 0; d < 2; d++) {
            for (int f = 0; f < left.length; f++) {
                offsets[d][f] = centroids[3 * (first + f) + d] - centers[3 * left[f] + d] - 0.5 * shapes.edge()[d][f];
            }
        }
        return new FaceGroup(shapes, left, right, leftCrosses, rightCrosses, offsets);
    }

    public boolean offCentre() {
        return offset.length > 0;
    }
}
