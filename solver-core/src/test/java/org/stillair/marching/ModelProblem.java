package org.stillair.marching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stillair.comm.Halo;
import org.stillair.comm.Solo;
import org.stillair.graph.Graph;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.steady.Marching;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/**
 * Linear advection at unit speed round a ring of unit volumes, by central differences with second- and fourth-difference
 * dissipation: the model problem of Witherden, Jameson and Zingg, equation 8. A second difference of ½ is upwinding.
 */
record ModelProblem(ControlVolumes volumes, Distribution distribution, double second, double fourth)
        implements MarchingProblem {
    static final int COUNT = 64;

    static ModelProblem of(double second, double fourth) {
        int[] left =
                IntStream.range(0, COUNT).map(face -> Math.max(0, face - 1)).toArray();
        int[] right = IntStream.range(0, COUNT)
                .map(face -> face == 0 ? 1 : face == 1 ? COUNT - 1 : face)
                .toArray();
        double[] areas = new double[3 * COUNT];
        IntStream.range(0, COUNT).forEach(face -> areas[3 * face] = face == 1 ? -1 : 1);
        double[] ones = DoubleStream.generate(() -> 1).limit(COUNT).toArray();
        ControlVolumes volumes = new ControlVolumes(
                2, new double[3 * COUNT], ones, new ControlVolumes.Faces(left, right, areas), List.of());
        Graph graph = Graph.ofEdges(COUNT, left, right);
        return new ModelProblem(
                volumes,
                new Distribution(graph, 1, COUNT, new int[COUNT], ones, Halo.NONE, new Solo()),
                second,
                fourth);
    }

    private static double at(double[] v, int j) {
        return v[Math.floorMod(j, COUNT)];
    }

    @Override
    public void residual(double[] v, double[] residual) {
        centralResidual(v, residual);
        for (int j = 0; j < COUNT; j++) {
            residual[j] -= second * (at(v, j + 1) - 2 * v[j] + at(v, j - 1));
            residual[j] += fourth * (at(v, j + 2) - 4 * at(v, j + 1) + 6 * v[j] - 4 * at(v, j - 1) + at(v, j - 2));
        }
    }

    @Override
    public void centralResidual(double[] v, double[] residual) {
        Arrays.setAll(residual, j -> 0.5 * (at(v, j + 1) - at(v, j - 1)));
    }

    @Override
    public void linearizeUpwind(double[] state, boolean scalar, BlockMatrix matrix) {
        Arrays.fill(matrix.values(), 0);
        for (int j = 0; j < COUNT; j++) {
            matrix.values()[matrix.rowOffset(j)] = 1;
            if (matrix.pattern().columns().length > COUNT) {
                matrix.values()[matrix.pattern().find(j, Math.floorMod(j - 1, COUNT))] = -1;
            }
        }
    }

    @Override
    public void linearize(double[] state, boolean stable, BlockMatrix jacobian) {
        linearizeUpwind(state, false, jacobian);
    }

    @Override
    public void inertia(double[] state, BlockMatrix inertia) {
        Arrays.fill(inertia.values(), 0, COUNT, 1);
    }

    @Override
    public void explicitInertia(double[] state, Marching.LocalPreconditioner preconditioner, BlockMatrix inertia) {
        inertia(state, inertia);
    }

    @Override
    public int meanFlowUnknowns() {
        return 1;
    }

    @Override
    public double[] uniformState() {
        return new double[COUNT];
    }

    @Override
    public double[] rowScales() {
        return volumes.sizes();
    }

    @Override
    public void limit(double[] state, double[] update, double[] room) {
        Arrays.fill(room, Double.POSITIVE_INFINITY);
    }

    // A ring has no boundaries.

    @Override
    public void constrain(double[] state) {}

    @Override
    public void clearImposed(double[] residual) {}

    // Multistage steps on one level need nothing more.

    @Override
    public Wavefronts wavefronts(boolean scalar) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FaceJacobians faceJacobians() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void dampEnthalpy(double[] state, double share) {
        throw new UnsupportedOperationException();
    }

    @Override
    public MarchingProblem coarsened(Subdomain part) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void readEddyViscosity(double[] values) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void holdEddyViscosity(double[] values) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double[] contents(double[] state) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setTimeDerivative(double rate, double[] past) {
        throw new UnsupportedOperationException();
    }
}
