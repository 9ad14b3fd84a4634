package org.stillair.reconstruction;

import java.util.Optional;
import org.stillair.graph.Graph;
import org.stillair.volumes.ControlVolumes;

/**
 * Least-squares gradients as weights: a volume's gradient is the sum, over its neighbours, of a weight times the
 * difference of the values. On a symmetry plane the neighbours' mirror images take part in the fit.
 *
 * @param weights three components for each entry of the graph's neighbours
 * @param centers those of the volumes
 */
public record Stencils(Graph graph, double[] weights, double[] centers) {
    public Stencils(Graph graph, double[] weights) {
        this(graph, weights, new double[0]);
    }

    /** How much each neighbour counts in the fit. */
    public enum Weighting {
        /** All alike. The longest edges rule the fit, so it stays tame along thin curved cells. */
        UNIFORM,
        /** By inverse distance. This stays accurate across thin curved cells. */
        INVERSE_DISTANCE
    }

    /** Fits the stencils of the first {@code count} volumes; empty if the neighbours of one do not span the space. */
    public static Optional<Stencils> fit(
            ControlVolumes volumes, Graph graph, int count, Mirrors mirrors, Weighting weighting) {
        double[] weights = new double[3 * graph.starts()[count]];

        StencilFit fitter = new StencilFit(volumes, graph, mirrors, weighting);
        for (int volume = 0; volume < count; volume++) {
            if (!fitter.fit(volume, weights)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Stencils(graph, weights, volumes.centers()));
    }
}
