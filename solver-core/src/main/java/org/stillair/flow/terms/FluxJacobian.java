package org.stillair.flow.terms;

import java.util.Arrays;
import java.util.List;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.NudgedPoints;
import org.stillair.flow.field.Unknowns;
import org.stillair.flow.terms.FaceFluxes.BoundaryGroup;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Point;
import org.stillair.reconstruction.FaceGroup;

/**
 * The derivatives of the nearest-neighbour fluxes. They are differences of the residual's own batch kernels, so no flux
 * or boundary condition needs a Jacobian written for it.
 */
final class FluxJacobian {
    private final int[] equations;
    private final BlockKernels kernels;
    private final FaceFluxes fluxes;
    private final NudgedPoints nudged;
    private final double[][] leaving;
    private final double[][] entering;
    private final double[] massImbalance;

    // For each face, the block of derivatives of what leaves its left volume, and of what enters its right one.
    private final float[] leavingBlocks;
    private final float[] enteringBlocks;

    FluxJacobian(Unknowns unknowns, FlowField field, FaceFluxes fluxes, NudgedPoints nudged, BlockKernels kernels) {
        this.kernels = kernels;
        this.fluxes = fluxes;
        this.nudged = nudged;
        equations = unknowns.equations();
        massImbalance = new double[field.points().length / Point.WIDTH];
        leaving = new double[equations.length][FaceBatch.CAPACITY];
        entering = new double[equations.length][FaceBatch.CAPACITY];
        leavingBlocks = new float[FaceBatch.CAPACITY * equations.length * equations.length];
        enteringBlocks = new float[leavingBlocks.length];
    }

    /** For each volume, the net outflow of mass that the last assembly found. */
    double[] massImbalance() {
        return massImbalance;
    }

    /** A matrix with a diagonal pattern gets only its own blocks. */
    void addTo(Reach reach, BlockMatrix matrix) {
        Arrays.fill(massImbalance, 0);
        for (List<FaceGroup> groups : List.of(fluxes.ownedGroups(), fluxes.haloGroups())) {
            groups.forEach(faces -> addInterior(faces, reach, matrix));
        }
        fluxes.boundaryGroups().forEach(group -> addBoundary(group, matrix));
    }

    private void addInterior(FaceGroup faces, Reach reach, BlockMatrix matrix) {
        FaceBatch batch = fluxes.batch();
        fluxes.gather(faces.left(), batch.left);
        fluxes.gather(faces.right(), batch.right);
        fluxes.interior(faces, reach);
        remember(faces, batch);
        boolean whole = matrix.pattern().columns().length > matrix.pattern().rows();
        differentiate(faces, reach, faces.left(), batch.left);
        addBlocks(1, leavingBlocks, faces.left(), faces.left(), matrix);
        if (whole) {
            addBlocks(-1, enteringBlocks, faces.right(), faces.left(), matrix);
        }
        differentiate(faces, reach, faces.right(), batch.right);
        addBlocks(-1, enteringBlocks, faces.right(), faces.right(), matrix);
        if (whole) {
            addBlocks(1, leavingBlocks, faces.left(), faces.right(), matrix);
        }
    }

    /** Finds the derivatives with respect to the volumes on one side. */
    private void differentiate(FaceGroup faces, Reach reach, int[] volumes, double[][] side) {
        for (int unknown = 0; unknown < equations.length; unknown++) {
            nudged.nudge(unknown, volumes, side);
            fluxes.interior(faces, reach);
            nudged.restore(unknown, side);
            setColumn(volumes.length, unknown);
        }
    }

    private void addBoundary(BoundaryGroup group, BlockMatrix matrix) {
        FaceBatch batch = fluxes.batch();
        FaceGroup faces = group.faces();
        int[] volumes = faces.left();
        fluxes.gather(volumes, batch.left);
        fluxes.boundary(group);
        remember(faces, batch);
        for (int unknown = 0; unknown < equations.length; unknown++) {
            nudged.nudge(unknown, volumes, batch.left);
            fluxes.boundary(group);
            nudged.restore(unknown, batch.left);
            setColumn(volumes.length, unknown);
        }
        addBlocks(1, leavingBlocks, volumes, volumes, matrix);
    }

    private void remember(FaceGroup faces, FaceBatch batch) {
        for (int f = 0; f < faces.left().length; f++) {
            massImbalance[faces.left()[f]] += batch.leaving[Point.MASS][f];
        }
        for (int f = 0; f < faces.right().length; f++) {
            massImbalance[faces.right()[f]] -= batch.leaving[Point.MASS][f];
        }
        for (int k = 0; k < equations.length; k++) {
            System.arraycopy(batch.leaving[equations[k]], 0, leaving[k], 0, FaceBatch.CAPACITY);
            System.arraycopy(batch.entering[equations[k]], 0, entering[k], 0, FaceBatch.CAPACITY);
        }
    }

    /** Differences the batch's fluxes against those remembered, into one column of each face's blocks. */
    private void setColumn(int count, int column) {
        FaceBatch batch = fluxes.batch();
        for (int k = 0; k < equations.length; k++) {
            int entry = column * equations.length + k;
            setEntry(count, batch.leaving[equations[k]], leaving[k], entry, leavingBlocks);
            if (equations[k] >= Point.TURBULENCE) {
                setEntry(count, batch.entering[equations[k]], entering[k], entry, enteringBlocks);
            }
        }
    }

    /** Sets an entry in {@code blocks} and in the entering blocks, which is right wherever the flux is conserved. */
    private void setEntry(int count, double[] after, double[] before, int entry, float[] blocks) {
        int entries = equations.length * equations.length;
        for (int f = 0; f < count; f++) {
            float derivative = (float) ((after[f] - before[f]) * (1 / NudgedPoints.STEP));
            blocks[f * entries + entry] = derivative;
            enteringBlocks[f * entries + entry] = derivative;
        }
    }

    private void addBlocks(float sign, float[] blocks, int[] rows, int[] columns, BlockMatrix matrix) {
        int entries = equations.length * equations.length;
        for (int f = 0; f < rows.length; f++) {
            int to = matrix.offset(matrix.pattern().find(rows[f], columns[f]));
            kernels.addScaled(sign, blocks, f * entries, matrix.values(), to, entries);
        }
    }
}
