package org.stillair.setup;

import java.util.List;
import java.util.Optional;

/**
 * The flow to be found on a mesh.
 *
 * @param boundaries the kind of each boundary, in the order of the mesh's boundaries
 * @param eulerRegion where a coupled flow solves the Euler equations; empty to have that found
 */
public record FlowCase(
        Flow flow, List<BoundaryKind> boundaries, Reference reference, Scheme scheme, Optional<Region> eulerRegion) {

    public FlowCase(Flow flow, List<BoundaryKind> boundaries, Reference reference, Scheme scheme) {
        this(flow, boundaries, reference, scheme, Optional.empty());
    }

    /** This case at another angle of attack, in degrees. */
    public FlowCase at(double alpha) {
        return new FlowCase(flow.at(alpha), boundaries, reference, scheme, eulerRegion);
    }
}
