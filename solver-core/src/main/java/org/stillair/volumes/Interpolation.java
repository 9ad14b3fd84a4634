package org.stillair.volumes;

import java.util.Arrays;
import java.util.Set;
import org.stillair.mesh.Mesh;

/**
 * For each node of one mesh, the nodes of another and the weights that give its value from theirs: a sparse matrix with
 * a row for each node.
 *
 * @param starts where each row begins in {@code donors} and {@code weights}, and one more entry for the end
 */
public record Interpolation(int[] starts, int[] donors, double[] weights) {
    /**
     * Linear interpolation between two planar meshes of one geometry. Weights are positive, and add up to 1 in each row.
     *
     * <p>Two polygons round a curved wall lie many layers of thin cells apart. A node near a wall is therefore moved,
     * before it is looked up, to keep its distance from that wall, as Anderson, Rausch and Bonhaus do.
     *
     * @param walls the names of the boundaries that have boundary layers
     */
    public static Interpolation between(Mesh source, Mesh target, Set<String> walls) {
        if (source.dimension() != 2 || target.dimension() != 2) {
            throw new IllegalArgumentException("only planar meshes can be interpolated");
        }
        return new Donors(source, target, walls).find();
    }

    public int rows() {
        return starts.length - 1;
    }

    /** Interpolates arrays that hold {@code width} values for each node. */
    public void apply(double[] from, double[] to, int width) {
        for (int row = 0; row < rows(); row++) {
            for (int k = 0; k < width; k++) {
                double sum = 0;
                for (int at = starts[row]; at < starts[row + 1]; at++) {
                    sum += weights[at] * from[donors[at] * width + k];
                }
                to[row * width + k] = sum;
            }
        }
    }

    /** The matrix that shares each row's value out among its donors, of which there are {@code count}: it keeps sums. */
    public Interpolation transposed(int count) {
        int[] begins = new int[count + 1];
        for (int donor : donors) {
            begins[donor + 1]++;
        }
        Arrays.parallelPrefix(begins, Integer::sum);
        int[] next = begins.clone();
        int[] rows = new int[donors.length];
        double[] shares = new double[donors.length];
        for (int row = 0; row < rows(); row++) {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                rows[next[donors[at]]] = row;
                shares[next[donors[at]]++] = weights[at];
            }
        }
        return new Interpolation(begins, rows, shares);
    }
}
