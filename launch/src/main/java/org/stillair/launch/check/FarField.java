package org.stillair.launch.check;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.FlowCase;

/** Finds a far field that the body's disturbance still reaches. That falls as 1/r in 2D, and faster in 3D. */
final class FarField {
    /** The least distance in body lengths, for lift in 2D; half of it does with the point vortex, or in 3D. */
    private static final double LEAST_LENGTHS = 10;

    private FarField() {}

    /** A supersonic stream carries nothing upstream, and a wall that runs out of the domain is no body in free air. */
    static Optional<String> find(Surface surface, FlowCase flowCase) {
        BitSet wall = surface.nodes(BoundaryKind.Wall.class);
        BitSet far = surface.nodes(BoundaryKind.FarField.class);
        boolean runsOut = wall.intersects(far)
                || wall.intersects(surface.nodes(BoundaryKind.Inflow.class))
                || wall.intersects(surface.nodes(BoundaryKind.Outflow.class));
        if (wall.isEmpty() || far.isEmpty() || runsOut || flowCase.flow().mach() >= 1) {
            return Optional.empty();
        }
        boolean planar = surface.mesh().dimension() == 2;
        boolean vortex = flowCase.boundaries().contains(new BoundaryKind.FarField(true));
        double least = planar && !vortex ? LEAST_LENGTHS : LEAST_LENGTHS / 2;
        double[] distances = surface.wallDistances();
        int nearest = far.stream()
                .boxed()
                .min(Comparator.comparingDouble(node -> distances[node]))
                .orElseThrow();
        double lengths = distances[nearest] / surface.body().extent().x();
        if (lengths >= least) {
            return Optional.empty();
        }
        return Optional.of("the far field is too near: at " + surface.place(nearest) + " it is "
                + Surface.rounded(lengths) + " body lengths from the wall, which shifts the forces; move it beyond "
                + (int) least + ", and much further for accurate drag");
    }
}
