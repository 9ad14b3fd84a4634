package org.stillair.physics.boundary;

import org.stillair.physics.Gas;
import org.stillair.physics.Stream;
import org.stillair.physics.flux.Flux;
import org.stillair.setup.BoundaryKind;

/** The register of boundary conditions. Each is a flux that takes the left state as the flow's and makes its own right one. */
public final class BoundaryConditions {
    private BoundaryConditions() {}

    /** The flux through a batch of far-field faces that feel a vortex, and have these positions. */
    public static Flux around(PointVortex vortex, double[] positions, Flux upwind) {
        return new OpenBoundary(vortex.seenFrom(positions), upwind);
    }

    /**
     * The flux through a boundary that is the same everywhere.
     *
     * @param upwind a flux that lets through only the waves that enter
     */
    public static Flux of(BoundaryKind kind, Gas gas, Stream stream, Flux upwind) {
        if (kind instanceof BoundaryKind.FarField) {
            return new OpenBoundary(new FarField(stream), upwind);
        }
        if (kind instanceof BoundaryKind.Inflow inflow) {
            return new OpenBoundary(new Inflow(inflow, gas, stream), upwind);
        }
        if (kind instanceof BoundaryKind.Outflow outflow) {
            return new OpenBoundary(new Outflow((outflow.pressure() - 1) * gas.ambientPressure()), upwind);
        }
        return new Impermeable();
    }
}
