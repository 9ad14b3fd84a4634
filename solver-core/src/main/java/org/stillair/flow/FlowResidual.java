package org.stillair.flow;

import java.util.Arrays;
import org.stillair.flow.FaceFluxes.BoundaryGroup;
import org.stillair.flow.FaceFluxes.Reach;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Point;
import org.stillair.reconstruction.FaceGroup;

/** The net outflow from each owned volume, less its sources. */
final class FlowResidual {
    private static final double[] NOT_WANTED = {};

    private final Unknowns unknowns;
    private final FlowField field;
    private final FaceFluxes fluxes;
    private final WallFluxes wallFluxes;
    private final Constraints constraints;
    private final WallConditions wallConditions;
    private final Sources sources;
    private final TimeDerivative time;

    FlowResidual(
            Unknowns unknowns,
            FlowField field,
            FaceFluxes fluxes,
            WallFluxes wallFluxes,
            Sources sources,
            TimeDerivative time,
            Constraints constraints,
            WallConditions wallConditions) {
        this.unknowns = unknowns;
        this.field = field;
        this.fluxes = fluxes;
        this.wallFluxes = wallFluxes;
        this.constraints = constraints;
        this.wallConditions = wallConditions;
        this.sources = sources;
        this.time = time;
    }

    void evaluate(double[] state, Reach reach, double[] residual) {
        evaluate(state, reach, residual, NOT_WANTED);
    }

    void evaluate(double[] state, Reach reach, double[] residual, double[] massFluxes) {
        if (reach == Reach.CENTRAL) {
            field.updateUnknowns(state);
        } else {
            field.update(state);
        }
        if (reach == Reach.GRADIENTS) {
            fluxes.prepare();
        }
        Arrays.fill(residual, 0);
        FaceBatch batch = fluxes.batch();
        int face = 0;
        for (FaceGroup faces : fluxes.ownedGroups()) {
            fluxes.gather(faces.left(), batch.left);
            fluxes.gather(faces.right(), batch.right);
            fluxes.interior(faces, reach);
            Transfers.scatter(batch, faces, unknowns, residual);
            if (massFluxes.length > 0) {
                System.arraycopy(batch.leaving[Point.MASS], 0, massFluxes, face, faces.left().length);
                face += faces.left().length;
            }
        }
        for (BoundaryGroup group : fluxes.boundaryGroups()) {
            fluxes.gather(group.faces().left(), batch.left);
            fluxes.boundary(group, reach);
            Transfers.scatterLeaving(batch, group.faces(), unknowns.equations(), residual);
        }
        if (reach != Reach.CENTRAL) {
            wallFluxes.addTo(residual);
            sources.subtractFrom(residual);
            time.addTo(residual);
        }
        constraints.imposeOnResidual(state, residual);
        wallConditions.imposeOnResidual(state, field.points(), residual);
    }
}
