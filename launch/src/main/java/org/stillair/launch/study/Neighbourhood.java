package org.stillair.launch.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stillair.launch.checkpoint.Checkpoints;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.run.Inputs;
import org.stillair.setup.Flow;

/** Finds a point of a polar its start, among the checkpoints of the points that have converged. */
final class Neighbourhood {
    /** A higher order than that of this many points gains little where the flow is smooth, and loses where it is not. */
    private static final int MOST_NEIGHBOURS = 3;

    private final Inputs inputs;
    private final Path polar;

    Neighbourhood(Inputs inputs, Path polar) {
        this.inputs = inputs;
        this.polar = polar;
    }

    /** Empty if no point has converged. */
    Optional<StoredState> startOf(Flow flow, List<Condition> converged) {
        List<Condition> nearestFirst = converged.stream()
                .sorted(Comparator.<Condition>comparingDouble(it -> Math.abs(it.mach() - flow.mach()))
                        .thenComparingDouble(it -> Math.abs(it.alpha() - flow.alpha())))
                .toList();
        List<Prediction.Neighbour> neighbours = new ArrayList<>();
        for (Condition near : nearestFirst) {
            // Another Mach number serves only for want of this one.
            if (neighbours.size() < (near.mach() == flow.mach() ? MOST_NEIGHBOURS : 1)) {
                Checkpoints.newest(near.folderIn(polar), inputs.layout(), refusal -> {})
                        .ifPresent(state -> neighbours.add(new Prediction.Neighbour(near.alpha(), state)));
            }
        }
        return neighbours.isEmpty()
                ? Optional.empty()
                : Optional.of(new Prediction(flow, inputs.outline().dimension(), neighbours));
    }
}
