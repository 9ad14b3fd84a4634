package org.stillair.flow.stepping;

import java.util.List;
import java.util.function.IntConsumer;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.StepLimits;
import org.stillair.flow.field.Transfers;
import org.stillair.flow.terms.FaceFluxes;
import org.stillair.flow.terms.Reach;
import org.stillair.flow.terms.Terms;
import org.stillair.marching.Wavefronts;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Point;
import org.stillair.reconstruction.FaceGroup;

/** Sweeps that difference the first-order fluxes between each volume and its neighbours that have moved. */
public final class FlowWavefronts implements Wavefronts {
    private final Fluid fluid;
    private final FlowField field;
    private final FaceFluxes fluxes;

    private final Reach reach;
    private final StepLimits limits;
    private final int[] equations;
    private final FaceShapes shapes = FaceShapes.allocate(0);
    private final List<Front> forwardFronts;
    private final List<Front> backwardFronts;

    /** The points as the sweep has left them. */
    private final double[] moved;

    public FlowWavefronts(Terms terms, Reach reach) {
        this.reach = reach;
        fluid = terms.fluid();
        field = terms.field();
        fluxes = terms.fluxes();
        Domain domain = terms.domain();
        limits = new StepLimits(fluid);
        equations = fluid.unknowns().equations();
        forwardFronts = Front.of(domain, true, shapes);
        backwardFronts = Front.of(domain, false, shapes);
        moved = new double[domain.part().owned() * Point.WIDTH];
    }

    @Override
    public void sweep(double[] state, boolean forward, double[] residual, double[] update, IntConsumer relax) {
        field.updateUnknowns(state);
        for (Front front : forward ? forwardFronts : backwardFronts) {
            for (int k = 0; k < front.batches().size(); k++) {
                takeShapes(front.faces().get(k));
                addChanges(front.batches().get(k), forward, residual);
            }
            for (int volume : front.volumes()) {
                relax.accept(volume);
                limits.apply(state, update, volume);
                move(volume, update);
            }
        }
    }

    private void takeShapes(int[] faces) {
        List<FaceGroup> groups = fluxes.ownedGroups();
        for (int f = 0; f < faces.length; f++) {
            FaceShapes from = groups.get(faces[f] / FaceBatch.CAPACITY).shapes();
            int slot = faces[f] % FaceBatch.CAPACITY;
            shapes.area()[f] = from.area()[slot];
            shapes.slopePerJump()[f] = from.slopePerJump()[slot];
            for (int d = 0; d < 3; d++) {
                shapes.normal()[d][f] = from.normal()[d][slot];
            }
        }
    }

    /** Going forward, the left volumes have moved and the right ones take the change. */
    private void addChanges(FaceGroup faces, boolean forward, double[] residual) {
        FaceBatch batch = fluxes.batch();
        fluxes.gather(faces.left(), batch.left);
        fluxes.gather(faces.right(), batch.right);
        addFluxes(faces, forward, -1, residual);
        fluxes.gather(moved, forward ? faces.left() : faces.right(), forward ? batch.left : batch.right);
        addFluxes(faces, forward, 1, residual);
    }

    private void addFluxes(FaceGroup faces, boolean forward, double sign, double[] residual) {
        fluxes.interior(faces, reach);
        FaceBatch batch = fluxes.batch();
        for (int k = 0; k < equations.length; k++) {
            if (forward) {
                Transfers.scatterOne(batch.entering[equations[k]], -sign, faces.right(), equations.length, k, residual);
            } else {
                Transfers.scatterOne(batch.leaving[equations[k]], sign, faces.left(), equations.length, k, residual);
            }
        }
    }

    /** What the turbulence model derives stays as it is. */
    private void move(int volume, double[] update) {
        int at = volume * Point.WIDTH;
        System.arraycopy(field.points(), at, moved, at, Point.WIDTH);
        for (int k = 0; k < equations.length; k++) {
            moved[at + fluid.unknowns().values()[k]] += update[volume * equations.length + k];
        }
        fluid.medium().complete(moved, at);
    }
}
