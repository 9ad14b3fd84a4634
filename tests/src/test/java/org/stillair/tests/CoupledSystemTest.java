package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.stillair.comm.Communicator;
import org.stillair.comm.Solo;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Sparsity;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.coupled.CoupledFlow;
import org.stillair.partition.Partition;
import org.stillair.physics.Point;
import org.stillair.potential.Isentrope;
import org.stillair.potential.PotentialFlow;
import org.stillair.potential.Velocities;
import org.stillair.potential.terrain.Terrain;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.steady.SteadyProblem;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

/** The discrete potential and coupled systems, on rough states and ragged regions round a cylinder. */
class CoupledSystemTest {
    private static final double MACH = 0.05;
    private static final double ALPHA = 10;
    private static final int AROUND = 16;
    private static final Mesh FLAT = Joukowski.CYLINDER.mesh(AROUND, true);
    private static final Mesh SOLID = Meshes.extruded(Joukowski.CYLINDER.mesh(AROUND, false), 1);

    /** The outer rings stay undisturbed, so that as much mass enters by the far field as leaves. */
    private static final int INNER_NODES = 8 * AROUND;

    @Property(tries = 20)
    void noMassIsLostBetweenTheModels(
            @ForAll boolean solid, @ForAll @IntRange(min = 1, max = 5) int ranks, @ForAll long seed) {
        Mesh mesh = solid ? SOLID : FLAT;
        Partition partition = Partition.of(MedianDual.of(mesh), ranks, ranks);
        List<double[]> sums = ThreadRanks.run(ranks, world -> {
            Subdomain part = partition.subdomain(world.rank(), new double[mesh.nodeCount()], new double[] {1, 0, 0});
            CoupledFlow flow = coupled(part, world, seed);
            double[] residual = residual(flow, roughState(flow, part, seed));
            // A volume of the overlap counts once, with its potential's balance.
            double[] outflows = IntStream.range(0, part.owned())
                    .mapToDouble(volume -> residual[
                            flow.potentialAt(volume) >= 0
                                    ? flow.potentialAt(volume)
                                    : flow.eulerAt(volume) + Point.MASS])
                    .toArray();
            return new double[] {
                world.sum(Arrays.stream(outflows).sum()),
                world.sum(Arrays.stream(outflows).map(Math::abs).sum())
            };
        });
        assertThat(sums.get(0)[1]).isGreaterThan(1);
        assertThat(sums.get(0)[0]).isCloseTo(0, within(1e-12));
    }

    @Property(tries = 5)
    void aPotentialTakesOneEntryOfTheState(@ForAll long seed) {
        CoupledFlow flow = coupled(whole(FLAT), new Solo(), seed);
        long entries = IntStream.range(0, FLAT.nodeCount())
                .map(node -> (flow.eulerAt(node) >= 0 ? 4 : 0) + (flow.potentialAt(node) >= 0 ? 1 : 0))
                .sum();
        assertThat(flow.distribution().length() - entries).isBetween(0L, 3L);
    }

    /**
     * A stream that is a little faster everywhere is still a solution, away from the boundaries. So in the equations of
     * either model, the matrix's block for the Euler unknowns must cancel that for the potential.
     */
    @Property(tries = 5)
    void theFourBlocksOfTheMatrixCancelOnAFasterStream(@ForAll long seed) {
        Mesh mesh = Joukowski.CYLINDER.mesh(AROUND, false);
        CoupledFlow flow = coupled(whole(mesh), new Solo(), seed);
        double[] ofPotential = new double[flow.distribution().length()];
        double[] ofEuler = new double[ofPotential.length];
        double along = Math.cos(Math.toRadians(ALPHA));
        BitSet potentialRows = new BitSet();
        BitSet eulerRows = new BitSet();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            boolean inside = node >= 3 * AROUND && node < INNER_NODES;
            if (flow.potentialAt(node) >= 0) {
                // The cylinder is two long.
                ofPotential[flow.potentialAt(node)] = mesh.points()[3 * node] / 2;
                potentialRows.set(flow.potentialAt(node), inside);
            }
            if (flow.eulerAt(node) >= 0) {
                ofEuler[flow.eulerAt(node) + Point.VELOCITY] = 1;
                ofEuler[flow.eulerAt(node) + Point.PRESSURE] = -along;
                ofEuler[flow.eulerAt(node) + Point.DENSITY] = -MACH * MACH * along;
                eulerRows.set(flow.eulerAt(node), flow.eulerAt(node) + 4, inside);
            }
        }
        double[] byPotential = product(flow, flow.uniformState(), ofPotential);
        double[] byEuler = product(flow, flow.uniformState(), ofEuler);
        assertThat(remainder(byPotential, byEuler, eulerRows)).isLessThan(1e-3);
        // In subsonic flow the potential's own block is that of nearest neighbours, which is off by about M².
        assertThat(remainder(byPotential, byEuler, potentialRows)).isLessThan(0.01);
    }

    @Property(tries = 10)
    void thePotentialsMatrixIsItsExactJacobianInSupersonicFlowToo(@ForAll boolean solid, @ForAll long seed) {
        Mesh mesh = solid ? SOLID : FLAT;
        FlowCase flowCase = flowCase(mesh, 0.9);
        Velocities field = new Velocities(new Terrain(whole(mesh), flowCase.boundaries(), new Solo()), flowCase);
        PotentialFlow flow = new PotentialFlow(field, new Isentrope(0.9));
        SplittableRandom random = new SplittableRandom(seed);
        double[] state = new double[mesh.nodeCount()];
        double[] direction = new double[state.length];
        Arrays.setAll(state, node -> isInner(node) ? 0.1 * random.nextDouble() : 0);
        Arrays.setAll(direction, node -> isInner(node) ? random.nextDouble() : 0);
        assertThat(product(flow, state, direction)).containsExactly(difference(flow, state, direction), within(1e-3));
    }

    private static boolean isInner(int node) {
        return node % FLAT.nodeCount() < INNER_NODES;
    }

    private static Subdomain whole(Mesh mesh) {
        ControlVolumes volumes = MedianDual.of(mesh);
        return Subdomain.whole(volumes, new double[volumes.count()]);
    }

    private static FlowCase flowCase(Mesh mesh, double mach) {
        FlowCase flat = Joukowski.flow(Flow.Equations.EULER_POTENTIAL, mach, ALPHA, Optional.empty());
        List<BoundaryKind> kinds =
                List.of(new BoundaryKind.Wall(), new BoundaryKind.FarField(), new BoundaryKind.Symmetry());
        return new FlowCase(flat.flow(), kinds.subList(0, mesh.dimension()), flat.reference(), flat.scheme());
    }

    /** The region is a sector of the inner rings, with one node in ten astray. */
    private static CoupledFlow coupled(Subdomain part, Communicator ranks, long seed) {
        FlowCase flowCase = flowCase(part.volumes().dimension() == 2 ? FLAT : SOLID, MACH);
        BitSet region = new BitSet();
        for (int volume = 0; volume < part.volumes().count(); volume++) {
            int node = part.globalIds()[volume];
            boolean inSector = Math.floorMod(node + seed, AROUND) < AROUND / 2;
            boolean astray = new SplittableRandom(seed + node).nextInt(10) == 0;
            region.set(volume, node % FLAT.nodeCount() < INNER_NODES - 2 * AROUND && inSector != astray);
        }
        Velocities field = new Velocities(new Terrain(part, flowCase.boundaries(), ranks), flowCase);
        return new CoupledFlow(field, region, new BitSet(), flowCase, Kernels.SCALAR);
    }

    private static double[] roughState(CoupledFlow flow, Subdomain part, long seed) {
        double[] state = flow.uniformState();
        int[] volumes = flow.volumes();
        SplittableRandom random = new SplittableRandom(seed);
        for (int at = 0; at < flow.distribution().ownedLength(); at++) {
            state[at] += volumes[at] >= 0 && isInner(part.globalIds()[volumes[at]]) ? 0.1 * random.nextDouble() : 0;
        }
        return state;
    }

    private static double[] residual(SteadyProblem flow, double[] state) {
        double[] residual = new double[state.length];
        flow.residual(state, residual);
        return residual;
    }

    private static double[] difference(SteadyProblem flow, double[] state, double[] direction) {
        double step = 1e-8;
        double[] moved = state.clone();
        Arrays.setAll(moved, i -> state[i] + step * direction[i]);
        double[] after = residual(flow, moved);
        double[] before = residual(flow, state);
        Arrays.setAll(after, i -> (after[i] - before[i]) / step);
        return after;
    }

    private static double[] product(SteadyProblem flow, double[] state, double[] direction) {
        BlockMatrix matrix = BlockMatrix.zero(
                Sparsity.of(flow.distribution().graph()), flow.distribution().size());
        flow.linearize(state, false, matrix);
        float[] x = new float[direction.length];
        float[] y = new float[direction.length];
        IntStream.range(0, x.length).forEach(i -> x[i] = (float) direction[i]);
        BlockKernels.of(Kernels.SCALAR)
                .accumulate(matrix, 0, flow.distribution().owned(), x, y);
        return IntStream.range(0, y.length).mapToDouble(i -> y[i]).toArray();
    }

    /** The norm of a sum over that of its first term, in some rows. */
    private static double remainder(double[] one, double[] other, BitSet rows) {
        return Math.sqrt(rows.stream()
                        .mapToDouble(i -> Math.pow(one[i] + other[i], 2))
                        .sum()
                / rows.stream().mapToDouble(i -> one[i] * one[i]).sum());
    }
}
