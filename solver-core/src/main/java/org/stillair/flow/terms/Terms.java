package org.stillair.flow.terms;

import org.stillair.comm.Communicator;
import org.stillair.flow.field.CrossSections;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.walls.Impositions;
import org.stillair.flow.walls.WallFluxes;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;

/** The terms of a flow's equations on one rank's volumes. All of them read the one field. */
public record Terms(
        Domain domain,
        Fluid fluid,
        FlowField field,
        FaceFluxes fluxes,
        WallFluxes wallFluxes,
        Sources sources,
        Inertia inertia,
        TimeDerivative time,
        Impositions impositions) {
    /**
     * Collective.
     *
     * @param reach the most that any face will be asked to see
     */
    public static Terms of(
            Domain domain,
            Fluid fluid,
            Scheme scheme,
            Reach reach,
            TimeDerivative.Rate rate,
            Communicator communicator,
            Kernels kernels) {
        FlowField field = new FlowField(domain, fluid, reach == Reach.GRADIENTS, communicator, kernels);
        Inertia inertia = new Inertia(fluid, field, CrossSections.forTimeSteps(domain.volumes()));
        Impositions impositions = new Impositions(domain, fluid);
        return new Terms(
                domain,
                fluid,
                field,
                new FaceFluxes(domain, fluid, field, scheme, kernels),
                new WallFluxes(domain, fluid, field, communicator),
                new Sources(domain, fluid, field, impositions, kernels),
                inertia,
                new TimeDerivative(domain, fluid, field, inertia, rate),
                impositions);
    }
}
