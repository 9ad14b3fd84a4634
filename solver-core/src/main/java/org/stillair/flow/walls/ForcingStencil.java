package org.stillair.flow.walls;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.graph.Graph;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;

/**
 * Finds the flow at a point on the normal through a wall face: a weighted mean of what some volumes extrapolate to it.
 * Taking only the cell that holds the point would make the stress jump from one face to the next.
 *
 * @param height that of the forcing point, above the wall
 * @param offsets from each donor to the point, three components each
 */
public record ForcingStencil(double height, int[] donors, double[] weights, double[] offsets) {

    /** A volume's own values, which stand at this height. */
    static ForcingStencil of(int volume, double height) {
        return new ForcingStencil(height, new int[] {volume}, new double[] {1}, new double[3]);
    }

    /** For a node on a wall: the neighbour that stands most nearly over a face, or at no height itself if none does. */
    public static ForcingStencil above(Domain domain, int volume, double[] area) {
        Graph graph = domain.graph();
        double[] inward = Vectors.scaled(-1 / Vectors.length(area), area);
        double steepest = 0;
        ForcingStencil best = of(volume, 0);
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            double[] edge = Vectors.between(domain.volumes().centers(), volume, graph.neighbours()[k]);
            double rise = Vectors.dot(edge, inward);
            if (rise > steepest * Vectors.length(edge)) {
                steepest = rise / Vectors.length(edge);
                best = of(graph.neighbours()[k], rise);
            }
        }
        return best;
    }

    /** For a cut cell: itself and its neighbours, each counting by its size and by its nearness to the point. */
    static ForcingStencil around(Domain domain, int volume, double height, double[] point) {
        Graph graph = domain.graph();

        int[] donors = IntStream.concat(IntStream.of(volume), graph.neighboursOf(volume))
                .toArray();
        double[] weights = new double[donors.length];
        double[] offsets = new double[3 * donors.length];
        for (int k = 0; k < donors.length; k++) {
            double[] offset =
                    Vectors.plus(point, -1, Vectors.at(domain.volumes().centers(), 3 * donors[k]));
            System.arraycopy(offset, 0, offsets, 3 * k, 3);
            weights[k] =
                    domain.volumes().sizes()[donors[k]] * Math.exp(-Vectors.dot(offset, offset) / (height * height));
        }
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, k -> weights[k] / sum);
        return new ForcingStencil(height, donors, weights, offsets);
    }

    /** The donors' mean, for a value that varies little. */
    double mean(FlowField field, int value) {
        double sum = 0;
        for (int k = 0; k < donors.length; k++) {
            sum += weights[k] * field.points()[donors[k] * Point.WIDTH + value];
        }
        return sum;
    }

    double value(FlowField field, int value) {
        double sum = mean(field, value);
        for (int k = 0; k < donors.length; k++) {
            sum += weights[k] * change(field, k, value, offsets, 3 * k);
        }
        return sum;
    }

    /** The gradient of a value, dotted with a vector. */
    double slope(FlowField field, int value, double[] vector) {
        double sum = 0;
        for (int k = 0; k < donors.length; k++) {
            sum += weights[k] * change(field, k, value, vector, 0);
        }
        return sum;
    }

    private double change(FlowField field, int donor, int value, double[] vectors, int at) {
        double sum = 0;
        for (int d = 0; d < 3; d++) {
            sum += field.shear().get(donors[donor], value, d) * vectors[at + d];
        }
        return sum;
    }
}
