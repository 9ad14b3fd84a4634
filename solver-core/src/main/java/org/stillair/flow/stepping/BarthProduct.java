package org.stillair.flow.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.comm.HaloExchange;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.NudgedPoints;
import org.stillair.flow.field.Transfers;
import org.stillair.flow.field.Unknowns;
import org.stillair.flow.terms.FaceFluxes;
import org.stillair.flow.terms.Linearization;
import org.stillair.flow.terms.Reach;
import org.stillair.flow.terms.Terms;
import org.stillair.flow.walls.Impositions;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.Sparsity;
import org.stillair.marching.FaceJacobians;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Point;
import org.stillair.reconstruction.FaceGroup;
import org.stillair.reconstruction.FrozenMuscl;

/**
 * Barth's product. Each interior face keeps the derivatives of its convective flux with respect to its two extrapolated
 * states, and a vector is extrapolated like the state, with the limiters held. All other terms couple nearest neighbours
 * only, so the product is exact for inviscid flow with no limiter.
 */
public final class BarthProduct implements FaceJacobians {
    private final Unknowns unknowns;
    private final FaceFluxes fluxes;
    private final Linearization linearization;
    private final Impositions impositions;
    private final BlockKernels kernels;
    private final FrozenMuscl frozen;
    private final HaloExchange halo;
    private final int owned;
    private final int[] complete;
    private final BlockMatrix remainder;

    /** By group of faces; then by side, unknown and equation, of which the last runs fastest; then by face. */
    private final float[][][] derivatives;

    private final double[][] unnudged;
    private final double[] unraised = new double[FaceBatch.CAPACITY];
    private final double[] change;
    private final double[] sums;

    public BarthProduct(Terms terms, Linearization linearization, Distribution system, BlockKernels kernels) {

        this.linearization = linearization;

        this.kernels = kernels;
        Domain domain = terms.domain();
        Fluid fluid = terms.fluid();
        fluxes = terms.fluxes();
        impositions = terms.impositions();
        unknowns = fluid.unknowns();
        frozen = fluxes.freeze();
        halo = system.communicator().exchange(domain.part().halo(), system.size());
        owned = system.owned();
        complete = IntStream.range(0, domain.part().complete()).toArray();
        int volumes = domain.volumes().count();
        remainder = BlockMatrix.zero(
                fluid.medium().viscous() ? Sparsity.of(domain.graph()) : Sparsity.diagonal(volumes), system.size());
        int meanFlow = unknowns.meanFlow();
        derivatives = new float[fluxes.ownedGroups().size()][2 * meanFlow * meanFlow][FaceBatch.CAPACITY];
        unnudged = new double[meanFlow][FaceBatch.CAPACITY];
        change = new double[volumes * Point.WIDTH];
        sums = new double[system.length()];
    }

    @Override
    public void linearize(double[] state) {
        linearization.assemble(state, Reach.REMAINDER, false, remainder);
        fluxes.prepare();
        FaceBatch batch = fluxes.batch();
        List<FaceGroup> groups = fluxes.ownedGroups();
        for (int group = 0; group < groups.size(); group++) {
            FaceGroup faces = groups.get(group);
            fluxes.gather(faces.left(), batch.left);
            fluxes.gather(faces.right(), batch.right);
            fluxes.extrapolate(faces);
            frozen.hold(faces);
            fluxes.convect(faces);
            for (int k = 0; k < unnudged.length; k++) {
                System.arraycopy(batch.leaving[unknowns.equations()[k]], 0, unnudged[k], 0, FaceBatch.CAPACITY);
            }
            for (int column = 0; column < 2 * unnudged.length; column++) {
                differentiate(faces, column, derivatives[group]);
            }
        }
    }

    @Override
    public void accumulate(float[] x, float[] y) {
        halo.refresh(x);
        kernels.accumulate(remainder, 0, owned, x, y);
        for (int volume = 0; volume * Point.WIDTH < change.length; volume++) {
            for (int k = 0; k < unnudged.length; k++) {
                change[volume * Point.WIDTH + unknowns.values()[k]] = x[volume * unknowns.count() + k];
            }
        }
        frozen.prepare(complete, change);
        Arrays.fill(sums, 0);
        List<FaceGroup> groups = fluxes.ownedGroups();
        for (int group = 0; group < groups.size(); group++) {
            convectChange(groups.get(group), derivatives[group]);
        }
        impositions.clear(sums);
        for (int i = 0; i < owned * unknowns.count(); i++) {
            y[i] += (float) sums[i];
        }
    }

    private void differentiate(FaceGroup faces, int column, float[][] into) {
        double[] row = rowOf(column);
        int count = faces.left().length;
        System.arraycopy(row, 0, unraised, 0, count);
        for (int f = 0; f < count; f++) {
            row[f] += NudgedPoints.STEP;
        }
        fluxes.convect(faces);
        System.arraycopy(unraised, 0, row, 0, count);
        for (int k = 0; k < unnudged.length; k++) {
            double[] flux = fluxes.batch().leaving[unknowns.equations()[k]];
            for (int f = 0; f < count; f++) {
                into[column * unnudged.length + k][f] = (float) ((flux[f] - unnudged[k][f]) / NudgedPoints.STEP);
            }
        }
    }

    private void convectChange(FaceGroup faces, float[][] stored) {
        FaceBatch batch = fluxes.batch();
        Transfers.gather(change, faces.left(), Point.MEAN_FLOW, batch.left);
        Transfers.gather(change, faces.right(), Point.MEAN_FLOW, batch.right);
        frozen.extrapolate(faces, batch);
        int meanFlow = unnudged.length;
        for (int k = 0; k < meanFlow; k++) {
            double[] flux = batch.leaving[unknowns.equations()[k]];
            Arrays.fill(flux, 0);
            for (int column = 0; column < 2 * meanFlow; column++) {
                addProducts(stored[column * meanFlow + k], rowOf(column), flux);
            }
            Transfers.scatterOne(flux, 1, faces.left(), unknowns.count(), k, sums);
            Transfers.scatterOne(flux, -1, faces.right(), unknowns.count(), k, sums);
        }
    }

    /** The batch's row of an unknown: first the left side's, then the right's. */
    private double[] rowOf(int column) {
        double[][] side = column < unnudged.length ? fluxes.batch().left : fluxes.batch().right;
        return side[unknowns.values()[column % unnudged.length]];
    }

    private static void addProducts(float[] factors, double[] values, double[] sums) {
        for (int f = 0; f < sums.length; f++) {
            sums[f] += factors[f] * values[f];
        }
    }
}
