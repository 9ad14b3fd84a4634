package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.stillair.comm.Communicator;
import org.stillair.flow.BoxFlows;
import org.stillair.flow.DiscreteFlow;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.InnerSolver;
import org.stillair.linear.Preconditioner;
import org.stillair.linear.RandomSystems;
import org.stillair.linear.Sparsity;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.parallel.preconditioner.AdditiveSchwarz;
import org.stillair.parallel.preconditioner.ApproximateSchur;
import org.stillair.partition.Partition;
import org.stillair.physics.flux.FluxKind;
import org.stillair.setup.Flow.Equations;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme;
import org.stillair.setup.Scheme.Limiter;
import org.stillair.simd.Kernels;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

/** What blocks on ranks compute, against the whole mesh on one. */
class PartitionIndependenceTest {
    private static final int FULL_FILL = 1000;

    @Property(tries = 60)
    void theResidualIsTheSameForAnyPartition(
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll @IntRange(min = 1, max = 7) int ranks,
            @ForAll FluxKind flux,
            @ForAll Limiter limiter,
            @ForAll boolean turbulent,
            @ForAll long seed) {
        // Squeezed towards the wall, so that some volumes are in thin layers.
        Mesh box = Boxes.moved(
                Boxes.mixed(dimension, dimension == 2 ? 12 : 5, 0.1, seed),
                p -> new Vector3(p.x(), 0.1 * p.y(), p.z()));
        Setup setup = new Setup(box, turbulent ? Equations.RANS : Equations.EULER, new Scheme(flux, limiter), seed);

        double[] residual = setup.onRanks(
                ranks + 1, ranks, (flow, part) -> BoxFlows.residual(flow, setup.local(setup.state, part)));

        assertThat(residual).containsExactly(BoxFlows.residual(setup.whole, setup.state), within(1e-10));
    }

    /** Its triangles have eight bits, so it takes two rounds of refinement to show all the digits. */
    @Property(tries = 10)
    void schurWithExactFactorsIsADirectSolve(
            @ForAll @IntRange(min = 1, max = 3) int ranks,
            @ForAll @IntRange(min = 3, max = 5) int blocks,
            @ForAll long seed) {
        Setup setup = new Setup(Boxes.mixed(2, 6, 0.2, seed), Equations.RANS, Scheme.DEFAULT, seed);

        BlockMatrix matrix = matrix(setup.whole, setup.state);
        double[] solution = new double[setup.state.length];
        for (int round = 0; round < 3; round++) {
            DMatrixRMaj residual = new DMatrixRMaj(setup.state);
            CommonOps_DDRM.multAdd(-1, RandomSystems.dense(matrix), new DMatrixRMaj(solution), residual);
            double[] correction = setup.precondition(
                    residual.data,
                    blocks,
                    ranks,
                    (system, kernels) -> new ApproximateSchur(
                            system, FULL_FILL, InnerSolver.gmres(200, 1e-6, system.communicator(), kernels), kernels));
            Arrays.setAll(solution, i -> solution[i] + correction[i]);
        }
        double[] direct = RandomSystems.solve(matrix, floats(setup.state));
        double largest = Arrays.stream(direct).map(Math::abs).max().orElseThrow();
        assertThat(solution).containsExactly(direct, within(1e-4 * largest));
    }

    @Property(tries = 10)
    void aPreconditionerDependsOnTheBlocksAndNotOnTheRanks(
            @ForAll boolean schur, @ForAll @IntRange(min = 2, max = 4) int ranks, @ForAll long seed) {
        Setup setup = new Setup(Boxes.mixed(2, 6, 0.2, seed), Equations.RANS, Scheme.DEFAULT, seed);
        BiFunction<Distribution, BlockKernels, Preconditioner> kind = (system, kernels) -> schur
                ? new ApproximateSchur(system, FULL_FILL, InnerSolver.richardson(4), kernels)
                : new AdditiveSchwarz(system, FULL_FILL, kernels);
        double[] onOne = setup.precondition(setup.state, 4, 1, kind);
        double largest = Arrays.stream(onOne).map(Math::abs).max().orElseThrow();
        assertThat(setup.precondition(setup.state, 4, ranks, kind)).containsExactly(onOne, within(1e-4 * largest));
    }

    private static BlockMatrix matrix(DiscreteFlow flow, double[] state) {
        BlockMatrix matrix = BlockMatrix.zero(
                Sparsity.of(flow.distribution().graph()), flow.distribution().size());
        flow.linearize(state, true, matrix);
        return matrix;
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        IntStream.range(0, values.length).forEach(i -> floats[i] = (float) values[i]);
        return floats;
    }

    /** A rough state in a box with every kind of boundary. */
    private static final class Setup {
        private final Mesh box;
        private final FlowCase flowCase;
        private final DiscreteFlow whole;
        private final double[] state;
        private final int size;

        Setup(Mesh box, Equations equations, Scheme scheme, long seed) {
            this.box = box;
            flowCase = BoxFlows.flowCase(BoxFlows.flow(equations, 0.6, 5, 1e3), BoxFlows.everyKind(box, 0.6), scheme);
            whole = BoxFlows.on(box, flowCase, Kernels.SCALAR);
            state = BoxFlows.roughState(whole, seed);
            size = whole.distribution().size();
        }

        /** Applies a preconditioner of the flow's matrix. */
        double[] precondition(
                double[] vector, int blocks, int ranks, BiFunction<Distribution, BlockKernels, Preconditioner> kind) {
            return onRanks(blocks, ranks, (flow, part) -> {
                Preconditioner preconditioner = kind.apply(flow.distribution(), BlockKernels.of(Kernels.SCALAR));
                preconditioner.update(matrix(flow, local(state, part)));
                float[] solution = new float[flow.distribution().length()];
                preconditioner.apply(floats(local(vector, part)), solution);
                return RandomSystems.doubles(solution);
            });
        }

        /** Joins the owned entries of what each rank computes. */
        double[] onRanks(int blocks, int ranks, BiFunction<DiscreteFlow, Subdomain, double[]> work) {
            Partition partition = Partition.of(MedianDual.of(box), blocks, ranks);
            double[] distance = BoxFlows.wallDistance(box, flowCase);
            double[] joined = new double[state.length];
            ThreadRanks.run(ranks, (Communicator world) -> {
                Subdomain part = partition.subdomain(world.rank(), distance, new double[] {1, 0, 0});
                double[] own = work.apply(DiscreteFlow.of(part, world, flowCase, Kernels.SCALAR), part);
                for (int volume = 0; volume < part.owned(); volume++) {
                    System.arraycopy(own, volume * size, joined, part.globalIds()[volume] * size, size);
                }
                return part.owned();
            });
            return joined;
        }

        /** A rank's entries of a whole vector. Its halo is left poisoned, for the exchange to fill. */
        double[] local(double[] values, Subdomain part) {
            double[] local = new double[part.globalIds().length * size];
            Arrays.setAll(
                    local,
                    i -> i / size < part.owned() ? values[part.globalIds()[i / size] * size + i % size] : Double.NaN);
            return local;
        }
    }
}
