package org.stillair.physics.boundary;

import org.stillair.physics.Gas;
import org.stillair.physics.Medium;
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
     * The flux through a boundary that is the same everywhere. A liquid has no absolute pressure to take a ratio to,
     * so its inflows and outflows have the free stream's.
     *
     * @param upwind a flux that lets through only the waves that enter
     */
    public static Flux of(BoundaryKind kind, Medium medium, FreeStream stream, Flux upwind) {
        if (kind instanceof BoundaryKind.FarField) {
            return new OpenBoundary(new FarField(stream), upwind);
        }
        if (kind instanceof BoundaryKind.Inflow inflow) {
            return new OpenBoundary(
                    medium instanceof Gas gas
                            ? new Inflow(inflow, gas, stream)
                            : new LiquidInflow(new FarField(stream)),
                    upwind);
        }
        if (kind instanceof BoundaryKind.Outflow outflow) {
            double pressure = medium instanceof Gas gas ? (outflow.pressure() - 1) * gas.ambientPressure() : 0;
            return new OpenBoundary(new Outflow(pressure), upwind);
        }
        if (kind.open()) {
            throw new IllegalArgumentException("no condition is registered for " + kind);
        }
        return new Impermeable();
    }
}
