package org.stillair.tests.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.stillair.comm.Solo;
import org.stillair.flow.BoxFlows;
import org.stillair.flow.DiscreteFlow;
import org.stillair.flow.ResidualParts;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.IncompleteLu;
import org.stillair.linear.Sparsity;
import org.stillair.linear.Submatrix;
import org.stillair.partition.Partition;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

/** The shipped wing, too large for any cache, with a rough flow on it and the solver's kernels to apply. */
final class Workload {
    /** The kernels, in the order of a Newton step. */
    enum Kernel {
        GRADIENTS,
        LIMITER,
        CONVECTION,
        DIFFUSION,
        TURBULENCE_SOURCE,
        RESIDUAL,
        JACOBIAN,
        FACTORISATION,
        TRIANGULAR_SOLVES,
        MATRIX_PRODUCT
    }

    private final DiscreteFlow flow;
    private final ResidualParts parts;
    private final BlockKernels kernels;
    private final double[] state;
    private final BlockMatrix matrix;
    private final IncompleteLu factors;

    Workload(Kernels twin) {
        CaseFile caseFile = CaseFile.read(Benchmarks.WING, List.of("mesh.level=0.5"));
        CaseMesh wing = caseFile.loadMesh();
        FlowCase flowCase = caseFile.on(wing).flowCase();
        double[] wallDistance = BoxFlows.wallDistance(wing.mesh(), flowCase);
        Subdomain part =
                Partition.of(MedianDual.of(wing.mesh()), 1, 1).subdomain(0, wallDistance, new double[] {1, 0, 0});
        flow = DiscreteFlow.of(part, new Solo(), flowCase, twin);
        state = flow.firstGuess();
        Random random = new Random(1);
        Arrays.setAll(state, i -> state[i] * random.nextDouble(0.99, 1.01));
        parts = new ResidualParts(part, flowCase, state, twin);
        kernels = BlockKernels.of(twin);
        matrix = BlockMatrix.zero(
                Sparsity.of(flow.distribution().graph()), flow.distribution().size());
        flow.linearize(state, true, matrix);
        int[] rows = IntStream.range(0, nodes()).toArray();
        factors = new IncompleteLu(
                Submatrix.of(matrix.pattern(), rows, rows, (row, column) -> true),
                matrix.size(),
                SolverSettings.DEFAULT.fill(),
                kernels);
        factors.factor(matrix);
    }

    int nodes() {
        return flow.distribution().owned();
    }

    Work of(Kernel kernel) {
        double[] residual = new double[state.length];
        float[] source = new float[state.length];
        float[] result = new float[state.length];
        double matrixBytes = (double) Float.BYTES * matrix.values().length
                + (double) Integer.BYTES * matrix.pattern().columns().length;
        double vectorBytes = (double) Float.BYTES * state.length;
        Arrays.fill(source, 1);
        return switch (kernel) {
            case GRADIENTS -> parts.gradients();
            case LIMITER -> parts.limiter();
            case CONVECTION -> parts.convection();
            case DIFFUSION -> parts.diffusion();
            case TURBULENCE_SOURCE -> parts.sources();
            case RESIDUAL -> new Work(() -> flow.residual(state, residual), parts.bytesOfAll());
            case JACOBIAN -> new Work(() -> flow.linearize(state, true, matrix), parts.bytesOfAll() + matrixBytes);
            case FACTORISATION -> new Work(() -> factors.factor(matrix), matrixBytes + factors.bytes());
            case TRIANGULAR_SOLVES ->
                new Work(
                        () -> {
                            Arrays.fill(source, 1);
                            factors.solve(source, result);
                        },
                        factors.bytes() + 2 * vectorBytes);
            case MATRIX_PRODUCT ->
                new Work(() -> kernels.accumulate(matrix, 0, nodes(), source, result), matrixBytes + 2 * vectorBytes);
        };
    }
}
