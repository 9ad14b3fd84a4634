package org.stillair.reconstruction;

import java.util.Arrays;
import org.stillair.graph.Graph;
import org.stillair.physics.Vectors;
import org.stillair.volumes.ControlVolumes;

/**
 * Fits one volume's stencil after another. The fit is by QR, since the normal equations would square an aspect ratio of
 * a million, and is written out because there are two for every volume, each of a few rows.
 */
final class StencilFit {
    /** A column that orthogonalisation leaves less of than this is round-off. */
    private static final double DEGENERATE = 1e-15;

    /** A cut cell's neighbours count as in a line if they spread across it by less than this share of their spread along it. */
    private static final double IN_LINE = 0.05;

    private final ControlVolumes volumes;
    private final Graph graph;
    private final Mirrors mirrors;
    private final Stencils.Weighting weighting;
    private final double[][] triangle = new double[3][3];

    /** The weighted offsets by component: the neighbours', then their images'. They turn into Q. */
    private final double[][] columns = new double[3][0];

    /** What each neighbour's difference is multiplied by. */
    private double[] shares = new double[0];

    private int rows;

    StencilFit(ControlVolumes volumes, Graph graph, Mirrors mirrors, Stencils.Weighting weighting) {
        this.volumes = volumes;
        this.graph = graph;
        this.mirrors = mirrors;
        this.weighting = weighting;
    }

    /** Sets a volume's weights, unless its neighbours do not span the space. */
    boolean fit(int volume, double[] weights) {
        int first = graph.starts()[volume];
        int neighbours = graph.starts()[volume + 1] - first;
        reserve(neighbours << mirrors.normals(volume).length);
        rows = neighbours;
        for (int k = 0; k < neighbours; k++) {
            sample(volume, graph.neighbours()[first + k], k);
        }
        for (int d = 0; d < volumes.dimension(); d++) {
            if (rows <= d || !orthonormalize(d)) {
                return fitAlongEdges(volume, weights);
            }
        }
        if (volumes.cellCentred() && nearlyInLine()) {
            return fitAlongEdges(volume, weights);
        }
        for (int k = 0; k < neighbours; k++) {
            substitute(k, weights, 3 * (first + k));
        }
        return true;
    }

    private boolean nearlyInLine() {
        double squares =
                triangle[0][0] * triangle[0][0] + triangle[1][0] * triangle[1][0] + triangle[1][1] * triangle[1][1];
        return triangle[0][0] * triangle[1][1] < IN_LINE * squares;
    }

    /** A cut cell in a corner or a crack has its neighbours in a line, and gets no slope across it. On a dual that is a fault. */
    private boolean fitAlongEdges(int volume, double[] weights) {
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            double[] edge = Vectors.between(volumes.centers(), volume, graph.neighbours()[k]);
            System.arraycopy(Vectors.scaled(1 / (rows * Vectors.dot(edge, edge)), edge), 0, weights, 3 * k, 3);
        }
        return volumes.cellCentred();
    }

    private void reserve(int most) {
        if (shares.length < most) {
            shares = new double[most];
            Arrays.setAll(columns, d -> new double[most]);
        }
    }

    /** The real neighbour stands for all its images; symmetrising the gradient afterwards shares it out again. */
    private void sample(int volume, int neighbour, int row) {
        double[] offset = Vectors.between(volumes.centers(), volume, neighbour);
        shares[row] = weighting == Stencils.Weighting.UNIFORM ? 1 : 1 / Vectors.length(offset);
        for (int d = 0; d < 3; d++) {
            columns[d][row] = shares[row] * offset[d];
        }
        int firstImage = rows;
        for (double[] normal : mirrors.normals(volume)) {
            if (!mirrors.contains(normal, volume, neighbour)) {
                for (int image = firstImage, end = rows; image < end; image++) {
                    addImage(image, normal);
                }
                addImage(row, normal);
                shares[row] *= 2;
            }
        }
    }

    private void addImage(int row, double[] normal) {
        double height = columns[0][row] * normal[0] + columns[1][row] * normal[1] + columns[2][row] * normal[2];
        for (int d = 0; d < 3; d++) {
            columns[d][rows] = columns[d][row] - 2 * height * normal[d];
        }
        rows++;
    }

    /** Gram–Schmidt, twice over, which is as good as Householder's reflections. */
    private boolean orthonormalize(int d) {
        double[] column = columns[d];
        double whole = Math.sqrt(dot(column, column));
        Arrays.fill(triangle[d], 0);
        for (int pass = 0; pass < 2 * d; pass++) {
            double[] earlier = columns[pass % d];
            double projection = dot(earlier, column);
            triangle[d][pass % d] += projection;
            for (int row = 0; row < rows; row++) {
                column[row] -= projection * earlier[row];
            }
        }
        triangle[d][d] = Math.sqrt(dot(column, column));
        for (int row = 0; row < rows; row++) {
            column[row] /= triangle[d][d];
        }
        return triangle[d][d] > DEGENERATE * whole;
    }

    private void substitute(int row, double[] weights, int at) {
        for (int d = volumes.dimension() - 1; d >= 0; d--) {
            double sum = shares[row] * columns[d][row];
            for (int later = d + 1; later < volumes.dimension(); later++) {
                sum -= triangle[later][d] * weights[at + later];
            }
            weights[at + d] = sum / triangle[d][d];
        }
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            sum += a[row] * b[row];
        }
        return sum;
    }
}
