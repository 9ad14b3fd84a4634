package org.stillair.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.stillair.comm.Solo;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.RandomSystems;
import org.stillair.linear.Sparsity;
import org.stillair.marching.FaceJacobians;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.Mesh;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow.Equations;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme.Limiter;
import org.stillair.simd.Kernels;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

class JacobianTest {
    private static final double STEP = 1e-7;

    @Provide
    Arbitrary<Double> machs() {
        return Arbitraries.of(0.0, 0.1, 0.7);
    }

    /** The assembled matrix, with its boundaries, constraints and sources, against central differences of the whole residual. */
    @Property(tries = 45)
    void itMatchesFiniteDifferences(
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll Equations equations,
            @ForAll("machs") double mach,
            @ForAll long seed) {
        Mesh box = Boxes.mixed(dimension, 3, 0.2, seed);
        FlowCase flowCase =
                BoxFlows.flowCase(BoxFlows.flow(equations, mach, 5, 1e3), BoxFlows.everyKind(box, mach), Limiter.AUTO);
        DiscreteFlow flow = BoxFlows.on(box, flowCase, Kernels.SCALAR);
        Distribution system = flow.distribution();
        double[] state = BoxFlows.roughState(flow, seed);
        float[] direction = RandomSystems.vector(state.length, seed + 1);
        BlockMatrix jacobian = BlockMatrix.zero(Sparsity.of(system.graph()), system.size());
        float[] product = new float[state.length];

        flow.linearize(state, false, jacobian);
        BlockKernels.of(Kernels.SCALAR).accumulate(jacobian, 0, system.owned(), direction, product);

        assertDerivative(flow, flow::nearestNeighbourResidual, state, direction, product);
    }

    /** In a uniform inviscid stream nothing but the dissipation tells the exact steps' matrix from the stable one. */
    @Property
    void onlyFewBlocksHaveLessDissipation(@ForAll("blockCounts") int blocks, @ForAll("machs") double mach) {
        Mesh box = Boxes.mixed(2, 6, 0.2, 1);
        List<BoundaryKind> open = Collections.nCopies(box.boundaries().size(), new BoundaryKind.FarField(false));
        FlowCase flowCase = BoxFlows.flowCase(BoxFlows.flow(Equations.EULER, mach, 5, 0), open, Limiter.NONE);
        ControlVolumes volumes = MedianDual.of(box);
        Subdomain part = Subdomain.whole(volumes, new double[volumes.count()]);
        Arrays.setAll(part.blocks(), volume -> volume % blocks);
        DiscreteFlow flow = DiscreteFlow.of(part, new Solo(), flowCase, Kernels.SCALAR);

        double share = trace(flow, false) / trace(flow, true);

        if (blocks > 32) {
            assertThat(share).isCloseTo(1, within(1e-5));
        } else {
            assertThat(share).isBetween(0.7, 0.9);
        }
    }

    @Provide
    Arbitrary<Integer> blockCounts() {
        return Arbitraries.of(1, 32, 33, 49);
    }

    /** Sums the diagonal entries of the Jacobian in the uniform stream. */
    private static double trace(DiscreteFlow flow, boolean stable) {
        Distribution system = flow.distribution();
        BlockMatrix jacobian = BlockMatrix.zero(Sparsity.of(system.graph()), system.size());
        flow.linearize(flow.uniformState(), stable, jacobian);
        double sum = 0;
        for (int row = 0; row < system.owned(); row++) {
            for (int k = 0; k < system.size(); k++) {
                sum += jacobian.values()[jacobian.rowOffset(row) + k * (system.size() + 1)];
            }
        }
        return sum;
    }

    @Property(tries = 20)
    void barthsProductIsExactWithNoLimiter(
            @ForAll @IntRange(min = 2, max = 3) int dimension, @ForAll("machs") double mach, @ForAll long seed) {
        Mesh box = Boxes.mixed(dimension, 3, 0.2, seed);
        FlowCase flowCase = BoxFlows.flowCase(
                BoxFlows.flow(Equations.EULER, mach, 5, 0), BoxFlows.everyKind(box, mach), Limiter.NONE);
        DiscreteFlow flow = BoxFlows.on(box, flowCase, Kernels.SCALAR);
        double[] state = BoxFlows.roughState(flow, seed);
        float[] direction = RandomSystems.vector(state.length, seed + 1);
        float[] product = new float[state.length];
        FaceJacobians jacobians = flow.faceJacobians();

        jacobians.linearize(state);
        jacobians.accumulate(direction, product);

        assertDerivative(flow, flow::residual, state, direction, product);
    }

    private static void assertDerivative(
            DiscreteFlow flow,
            BiConsumer<double[], double[]> residual,
            double[] state,
            float[] direction,
            float[] product) {
        double[] ahead = along(residual, state, STEP, direction);
        double[] behind = along(residual, state, -STEP, direction);
        for (int i = 0; i < state.length; i++) {
            double expected = flow.rowScales()[i] * (ahead[i] - behind[i]) / (2 * STEP);
            assertThat(flow.rowScales()[i] * product[i])
                    .as("row %d", i)
                    .isCloseTo(expected, within(1e-4 * (1 + Math.abs(expected))));
        }
    }

    private static double[] along(
            BiConsumer<double[], double[]> residual, double[] state, double step, float[] direction) {
        double[] moved = new double[state.length];
        double[] result = new double[state.length];
        Arrays.setAll(moved, i -> state[i] + step * direction[i]);
        residual.accept(moved, result);
        return result;
    }
}
