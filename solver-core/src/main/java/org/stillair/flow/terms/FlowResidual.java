package org.stillair.flow.terms;

import java.util.Arrays;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Transfers;
import org.stillair.flow.field.Unknowns;
import org.stillair.flow.terms.FaceFluxes.BoundaryGroup;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Point;
import org.stillair.reconstruction.FaceGroup;

/** The net outflow from each owned volume, less its sources. */
public final class FlowResidual {
    private static final double[] NOT_WANTED = {};

    private final Terms terms;

    public FlowResidual(Terms terms) {
        this.terms = terms;
    }

    public void evaluate(double[] state, Reach reach, double[] residual) {
        evaluate(state, reach, residual, NOT_WANTED);
    }

    public void evaluate(double[] state, Reach reach, double[] residual, double[] massFluxes) {
        Unknowns unknowns = terms.fluid().unknowns();
        FlowField field = terms.field();
        FaceFluxes fluxes = terms.fluxes();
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
            terms.wallFluxes().addTo(residual);
            terms.sources().subtractFrom(residual);
            terms.time().addTo(residual);
        }
        terms.impositions().imposeOnResidual(state, field.points(), residual);
    }
}
