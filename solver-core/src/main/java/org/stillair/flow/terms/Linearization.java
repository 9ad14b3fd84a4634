package org.stillair.flow.terms;

import java.util.Arrays;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.NudgedPoints;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.simd.Kernels;

/** Assembles the nearest-neighbour Jacobian, or as much of it as a matrix has blocks for. */
public final class Linearization {
    private final Terms terms;
    private final Fluid fluid;
    private final FlowField field;
    private final NudgedPoints nudged;
    private final FluxJacobian fluxJacobian;
    private final SourceJacobian sourceJacobian;

    public Linearization(Terms terms, Kernels kernels) {
        this.terms = terms;
        fluid = terms.fluid();
        field = terms.field();
        nudged = new NudgedPoints(field, fluid);
        fluxJacobian = new FluxJacobian(fluid.unknowns(), field, terms.fluxes(), nudged, BlockKernels.of(kernels));
        sourceJacobian = new SourceJacobian(terms.domain(), fluid, field, nudged);
    }

    /** See {@link org.stillair.steady.SteadyProblem#linearize}. */
    public void assemble(double[] state, Reach reach, boolean stable, BlockMatrix jacobian) {
        field.update(state);
        field.stiffen();
        // Far from the solution, the tangents of a two-equation model's diffusivities overshoot wildly in thin cells.
        nudged.update(stable && fluid.unknowns().twoEquationModel());
        Arrays.fill(jacobian.values(), 0);
        fluxJacobian.addTo(reach, jacobian);
        if (stable) {
            terms.inertia().addFilling(fluxJacobian.massImbalance(), jacobian);
        }
        if (fluid.unknowns().turbulence() > 0) {
            for (int volume = 0; volume < terms.domain().part().complete(); volume++) {
                if (!terms.impositions().onWall(volume)) {
                    sourceJacobian.addRow(volume, stable, jacobian);
                }
            }
        }
        terms.wallFluxes().addTo(jacobian);
        terms.time().addTo(jacobian);
        terms.impositions().imposeOnJacobian(field.points(), jacobian);
    }
}
