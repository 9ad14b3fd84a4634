package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stillair.setup.Flow.Equations.EULER;
import static org.stillair.setup.Flow.Equations.EULER_POTENTIAL;
import static org.stillair.setup.Flow.Equations.POTENTIAL;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.comm.Solo;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.model.Forecast;
import org.stillair.partition.Partition;
import org.stillair.results.Coefficients;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Region;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

/** Coupled flow round a Joukowski airfoil, whose chord runs from x = −2 to 2, against each model alone. */
class CoupledFlowTest {
    private static final Mesh MESH = Joukowski.SYMMETRIC.mesh(64, false);
    private static final SolverSettings SETTINGS = SolverSettings.defaults(2, false);
    private static final double MACH = 0.75;
    private static final double ALPHA = 2;

    @Test
    void aRegionThatCoversEverythingGivesTheEulerAnswer() {
        Spread coupled = Spread.of(MESH, coupled(MACH, behind(-1e9)), 2);
        assertThat(coupled.findings().eulerVolumes()).isEqualTo(MESH.nodeCount());
        assertSame(coupled, Spread.of(MESH, Joukowski.flow(EULER, MACH, ALPHA, Optional.empty()), 1));
    }

    @Test
    void aRegionThatCoversNothingGivesThePotentialAnswer() {
        assertSame(Spread.of(MESH, coupled(MACH, behind(1e9)), 2), potential(MACH));
    }

    @Test
    void aFlowWithoutShocksFindsNoRegion() {
        Spread coupled = Spread.of(MESH, coupled(0.4, Optional.empty()), 1);
        assertThat(coupled.findings().eulerVolumes()).isZero();
        assertSame(coupled, potential(0.4));
    }

    @Slow
    @Test
    void theRegionThatIsFoundHoldsTheShockAndItsWakeAndGivesEulersForces() {
        // On a coarser mesh, the entropy that Euler's scheme makes at the nose is several per cent of the drag.
        Mesh fine = Joukowski.SYMMETRIC.mesh(160, false);
        SolvedFlow euler = SolvedFlow.of(fine, Joukowski.flow(EULER, MACH, ALPHA, Optional.empty()), SETTINGS);
        SolvedFlow coupled = SolvedFlow.of(fine, coupled(MACH, Optional.empty()), SETTINGS);
        double[] region = coupled.field("euler_region");
        double[] mach = coupled.field("mach");

        assertThat(IntStream.range(0, mach.length).filter(node -> mach[node] > 1))
                .isNotEmpty()
                .allMatch(node -> region[node] == 1);
        assertThat(IntStream.of(3, 10, 30, 150)).allMatch(x -> region[coupled.nearest(x, 0.03 * x)] == 1);
        assertThat(Arrays.stream(region).average().orElseThrow()).isLessThan(0.4);
        assertThat(coupled.forces().lift()).isCloseTo(euler.forces().lift(), withinPercentage(1));
        assertThat(coupled.forces().drag()).isCloseTo(euler.forces().drag(), withinPercentage(1));
        assertThat(potential(MACH).converged().lift())
                .isGreaterThan(1.05 * euler.forces().lift());
    }

    /** Along each edge that crosses the interface, the Mach number changes as it does in the potential flow alone. */
    @Test
    void theMachNumberCrossesTheInterfaceSmoothly() {
        double[] alone = SolvedFlow.of(MESH, Joukowski.flow(POTENTIAL, 0.5, ALPHA, Optional.empty()), SETTINGS)
                .field("mach");
        SolvedFlow coupled = SolvedFlow.of(MESH, coupled(0.5, behind(0)), SETTINGS);
        double[] mach = coupled.field("mach");
        double[] region = coupled.field("euler_region");
        ControlVolumes.Faces faces = MedianDual.of(MESH).faces();
        assertThat(IntStream.range(0, faces.count())
                        .filter(face -> region[faces.left()[face]] != region[faces.right()[face]])
                        .mapToDouble(face -> mach[faces.left()[face]]
                                - mach[faces.right()[face]]
                                - (alone[faces.left()[face]] - alone[faces.right()[face]])))
                .isNotEmpty()
                .allMatch(kink -> Math.abs(kink) < 0.003);
    }

    /** The first box leaves the trailing edge to the potential; the second holds it, and so must be given the wake. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2.5})
    void aBoxOnTheAirfoilLeavesTheLiftOfSubsonicFlowAsItIs(double end) {
        Region box = new Region.Box(new double[] {-0.5, 0, 0}, new double[] {end, 1.5, 0});
        Spread coupled = Spread.of(MESH, coupled(0.5, Optional.of(box)), 3);
        assertThat(coupled.findings().eulerVolumes()).isPositive();
        assertThat(coupled.converged().lift())
                .isCloseTo(potential(0.5).converged().lift(), withinPercentage(3));
    }

    @Slow
    @Test
    void theRegionGrowsWhenTheShockOutgrowsIt() {
        Spread slower = Spread.of(MESH, coupled(0.68, Optional.empty()), 1);
        Spread faster =
                Spread.of(MESH, coupled(0.8, Optional.empty()), SETTINGS, 2, Optional.of(slower), Integer.MAX_VALUE);
        Spread euler = Spread.of(MESH, Joukowski.flow(EULER, 0.8, ALPHA, Optional.empty()), 1);

        assertThat(faster.findings().eulerVolumes())
                .isGreaterThan(slower.findings().eulerVolumes());
        assertThat(slower.findings().eulerVolumes()).isPositive();
        assertThat(faster.findings().shockMach()).isLessThan(1);
        assertThat(faster.converged().lift()).isCloseTo(euler.converged().lift(), withinPercentage(3));
    }

    /** It is stopped once in the potential flow that it starts from, and once in the coupled one. */
    @ParameterizedTest
    @ValueSource(ints = {2, 9})
    void theAnswerIsTheSameOnAnyRanksAndAfterARestart(int steps) {
        FlowCase flow = coupled(MACH, Optional.empty());
        Spread begun = Spread.of(MESH, flow, SETTINGS, 5, Optional.empty(), steps);
        assertThat(begun.outcome().status()).isEqualTo(Outcome.Status.INTERRUPTED);
        assertThat(begun.findings().eulerVolumes() > 0).isEqualTo(steps > 2);
        assertSame(Spread.of(MESH, flow, SETTINGS, 2, Optional.of(begun), Integer.MAX_VALUE), Spread.of(MESH, flow, 1));
    }

    @Slow
    @Test
    void aRestartWithASmallerRegionGivesThatRegionsAnswer() {
        Spread larger = Spread.of(MESH, coupled(0.5, behind(-1)), 1);
        FlowCase smaller = coupled(0.5, behind(1));
        assertSame(
                Spread.of(MESH, smaller, SETTINGS, 1, Optional.of(larger), Integer.MAX_VALUE),
                Spread.of(MESH, smaller, 1));
    }

    @Test
    void blocksShareTheCostEvenlyAndNotTheVolumes() {
        ControlVolumes volumes = MedianDual.of(MESH);
        Subdomain whole = Subdomain.whole(volumes, new double[volumes.count()]);
        int[] costs = Forecast.of(whole, new Solo(), coupled(MACH, Optional.empty()), SETTINGS)
                .costs();
        Partition partition = Partition.of(volumes, costs, 4, 4);
        int[] loads = new int[4];
        IntStream.range(0, costs.length).forEach(volume -> loads[partition.blockOf(volume)] += costs[volume]);

        assertThat(costs).containsOnly(1, 4);
        assertThat(Arrays.stream(loads).max().orElseThrow())
                .isLessThan((int) (1.03 * Arrays.stream(costs).sum() / 4));
    }

    /** Their tetrahedra are stretched a hundredfold, which the median dual's own faces would not do for. */
    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"subsonic", "transonic"})
    void thePapersCasesHaveEulersLiftWithEitherModel(String speed) {
        Path file = Path.of("../cases/half-naca0012-" + speed + ".toml");
        double euler = Solution.of(file, 1, "mesh.level=-1", "flow.equations=euler")
                .forces()
                .lift();
        for (String equations : List.of("potential", "euler-potential")) {
            Solution found = Solution.of(file, 2, "mesh.level=-1", "flow.equations=" + equations);
            assertThat(found.forces().lift()).isCloseTo(euler, withinPercentage(4));
        }
    }

    private static void assertSame(Spread found, Spread expected) {
        Coefficients forces = found.converged();
        assertThat(forces.lift()).isCloseTo(expected.converged().lift(), within(1e-6));
        assertThat(forces.drag()).isCloseTo(expected.converged().drag(), within(1e-7));
    }

    private static Spread potential(double mach) {
        return Spread.of(MESH, Joukowski.flow(POTENTIAL, mach, ALPHA, Optional.empty()), 1);
    }

    private static FlowCase coupled(double mach, Optional<Region> region) {
        return Joukowski.flow(EULER_POTENTIAL, mach, ALPHA, region);
    }

    private static Optional<Region> behind(double x) {
        return Optional.of(new Region.HalfSpace(new double[] {x, 0, 0}, new double[] {1, 0, 0}));
    }
}
