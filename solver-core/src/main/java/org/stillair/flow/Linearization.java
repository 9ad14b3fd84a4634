package org.stillair.flow;

import java.util.Arrays;
import org.stillair.flow.FaceFluxes.Reach;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.simd.Kernels;

/** Assembles the nearest-neighbour Jacobian, or as much of it as a matrix has blocks for. */
final class Linearization {
    private final Domain domain;
    private final Fluid fluid;
    private final FlowField field;
    private final WallFluxes wallFluxes;
    private final Constraints constraints;
    private final WallConditions wallConditions;
    private final Inertia inertia;
    private final TimeDerivative time;
    private final NudgedPoints nudged;
    private final FluxJacobian fluxJacobian;
    private final SourceJacobian sourceJacobian;

    Linearization(
            Domain domain,
            Fluid fluid,
            FlowField field,
            FaceFluxes fluxes,
            WallFluxes wallFluxes,
            Constraints constraints,
            WallConditions wallConditions,
            Inertia inertia,
            TimeDerivative time,
            Kernels kernels) {
        this.domain = domain;
        this.fluid = fluid;
        this.field = field;
        this.wallFluxes = wallFluxes;
        this.constraints = constraints;
        this.wallConditions = wallConditions;
        this.inertia = inertia;
        this.time = time;
        nudged = new NudgedPoints(field, fluid);
        fluxJacobian = new FluxJacobian(fluid.unknowns(), field, fluxes, nudged, BlockKernels.of(kernels));
        sourceJacobian = new SourceJacobian(domain, fluid, field, nudged);
    }

    /** See {@link org.stillair.steady.SteadyProblem#linearize}. */
    void assemble(double[] state, Reach reach, boolean stable, BlockMatrix jacobian) {
        field.update(state);
        field.stiffen();
        // Far from the solution, the tangents of a two-equation model's diffusivities overshoot wildly in thin cells.
        nudged.update(stable && fluid.unknowns().twoEquationModel());
        Arrays.fill(jacobian.values(), 0);
        fluxJacobian.addTo(reach, jacobian);
        if (stable) {
            inertia.addFilling(fluxJacobian.massImbalance(), jacobian);
        }
        if (fluid.unknowns().turbulence() > 0) {
            for (int volume = 0; volume < domain.part().complete(); volume++) {
                if (!constraints.onWall(volume)) {
                    sourceJacobian.addRow(volume, stable, jacobian);
                }
            }
        }
        wallFluxes.addTo(jacobian);
        time.addTo(jacobian);
        impose(jacobian);
    }

    /** Replaces the rows of the equations that boundaries make redundant by the derivatives of their conditions. */
    void impose(BlockMatrix matrix) {
        constraints.imposeOnMatrix(matrix, 1);
        wallConditions.imposeOnJacobian(field.points(), matrix);
    }
}
