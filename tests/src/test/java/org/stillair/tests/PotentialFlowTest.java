package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stillair.setup.Flow.Equations.POTENTIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.SharedFiles;
import org.stillair.results.Coefficients;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;

/** The full-potential equation against exact solutions and classical theory. */
class PotentialFlowTest {
    private static final Path AIRFOIL = Path.of("../cases/naca0012.toml");
    private static final SolverSettings SETTINGS = SolverSettings.defaults(2, false);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCylinderHasTheExactPressureToSecondOrder(boolean triangles) {
        double coarse = pressureError(Joukowski.CYLINDER, 48, triangles, 20);
        double fine = pressureError(Joukowski.CYLINDER, 96, triangles, 20);
        assertThat(fine).isLessThan(0.01).isLessThan(coarse / 3.3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJoukowskiAirfoilHasTheExactPressureAndLift(boolean triangles) {
        Joukowski airfoil = Joukowski.CAMBERED;
        assertThat(pressureError(airfoil, 128, triangles, 5)).isLessThan(0.015);
        Coefficients forces =
                Spread.of(airfoil.mesh(128, triangles), flow(0.001, 5), 1).converged();
        assertThat(forces.lift()).isCloseTo(2 * airfoil.circulation(5), withinPercentage(0.5));
        double coarse = Spread.of(airfoil.mesh(64, triangles), flow(0.001, 5), 1)
                .converged()
                .drag();
        assertThat(Math.abs(forces.drag())).as("the drag, which is all error").isLessThan(Math.abs(coarse) / 3.3);
    }

    /** Rayleigh (1916): the greatest speed is 2 + 7/6 M², and Imai (1938) adds 2.58 M⁴. */
    @Test
    void compressibilitySpeedsTheFlowRoundACylinderAsJanzenAndRayleighFound() {
        Mesh mesh = Joukowski.CYLINDER.mesh(64, false);
        double[] speeds = IntStream.of(1, 200)
                .mapToDouble(mach ->
                        SolvedFlow.of(mesh, flow(mach / 1000.0, 0), SETTINGS).field("velocity")[3 * 16])
                .toArray();
        assertThat(speeds[1] - speeds[0]).isCloseTo(7.0 / 6 * 0.04 + 2.58 * 0.0016, withinPercentage(3));
    }

    @Test
    void anExtrudedAirfoilHasTheLiftOfItsSection() {
        Mesh flat = Joukowski.CAMBERED.mesh(32, false);
        FlowCase given = flow(0.4, 3);
        List<BoundaryKind> kinds = List.of(new BoundaryKind.Wall(), new BoundaryKind.FarField());
        List<BoundaryKind> withEnds = List.of(kinds.get(0), kinds.get(1), new BoundaryKind.Symmetry());
        Spread section = Spread.of(flat, new FlowCase(given.flow(), kinds, given.reference(), given.scheme()), 1);
        Spread wing = Spread.of(
                Meshes.extruded(flat, 0.5), new FlowCase(given.flow(), withEnds, given.reference(), given.scheme()), 2);
        assertThat(wing.converged().lift()).isCloseTo(0.5 * section.converged().lift(), withinPercentage(1e-4));
    }

    /** Helmbold's slope, for an aspect ratio of 6 and the section's own slope of 2π (1 + 0.77 t). */
    @Slow
    @Test
    void aWingHasTheLiftOfLiftingLineTheoryAndAWholeOneTwiceItsHalfs() {
        CaseFile file = CaseFile.read(
                AIRFOIL,
                List.of(
                        "mesh.generate=wing",
                        "mesh.level=-1",
                        "flow.equations=potential",
                        "flow.mach=0.01",
                        "flow.alpha=4"));
        CaseMesh source = file.loadMesh();
        FlowCase half = file.on(source).flowCase();
        double lift = Spread.of(source.mesh(), half, 1).converged().lift();
        double section = 2 * Math.PI * (1 + 0.77 * 0.12);
        double induced = section / (Math.PI * 6);
        assertThat(lift / 3)
                .isCloseTo(Math.toRadians(4) * section / (Math.hypot(1, induced) + induced), withinPercentage(8));

        List<BoundaryKind> kinds = half.boundaries().stream()
                .filter(kind -> !(kind instanceof BoundaryKind.Symmetry))
                .toList();
        Spread whole = Spread.of(
                Meshes.doubled(source.mesh(), "symmetry", 1),
                new FlowCase(half.flow(), kinds, half.reference(), half.scheme()),
                3);
        assertThat(whole.findings().trailingEdges()).isEqualTo(1);
        assertThat(whole.converged().lift()).isCloseTo(2 * lift, withinPercentage(0.3));
    }

    /** The open NACA 0012 is the closed one but for a base of 0.25% of the chord. */
    @Test
    void aBluntTrailingEdgeCarriesTheLiftOfASharpOne(@TempDir Path folder) throws IOException {
        List<String> rows = new ArrayList<>(List.of("open NACA 0012"));
        for (int k = 0; k <= 120; k++) {
            double x = (1 + Math.cos(Math.PI * k / 60)) / 2;
            double y = 0.6 * (0.2969 * Math.sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1015 * x))));
            rows.add(String.format(Locale.ROOT, "%.7f %.7f", x, k <= 60 ? y : -y));
        }
        Path open = Files.write(folder.resolve("open.dat"), rows);
        double sharp = airfoil("mesh.level=0", "flow.mach=0.3", "flow.alpha=4")
                .forces()
                .lift();
        assertThat(airfoil("mesh.level=0", "flow.mach=0.3", "flow.alpha=4", "mesh.airfoil=" + open)
                        .forces()
                        .lift())
                .isCloseTo(sharp, withinPercentage(2));
    }

    @Slow
    @Test
    void eachOfFourElementsHasItsOwnKuttaCondition() {
        Path file = SharedFiles.find("cases/suddhoo-hall.toml");
        Solution found = Solution.of(
                file, 2, "flow.incompressible=false", "flow.mach=0.01", "flow.equations=potential", "mesh.level=1");
        // Suddhoo and Hall's exact pressures, integrated.
        assertThat(found.forces().lift()).isCloseTo(16.05, withinPercentage(1));
    }

    @Test
    void aLiftIsFoundAtItsExactAngle() {
        Solution found = airfoil("flow.mach=0.5", "flow.alpha=2");
        CaseFile file = CaseFile.read(AIRFOIL, List.of("flow.equations=potential", "mesh.level=-1", "flow.mach=0.5"));
        CaseMesh source = file.loadMesh();
        FlowCase given = file.on(source).flowCase();
        Flow flow = given.flow();
        Flow trimmed = new Flow(
                POTENTIAL,
                flow.mach(),
                0,
                0,
                flow.temperature(),
                flow.turbulence(),
                OptionalDouble.of(found.forces().lift()));
        FlowCase search = new FlowCase(trimmed, given.boundaries(), given.reference(), given.scheme());
        assertThat(Solution.of(source.mesh(), search, SETTINGS, 1).alpha()).isCloseTo(2, within(1e-4));
    }

    @Test
    void aTransonicFlowIsTheSameOnAnyRanksAndAfterARestart() {
        Mesh mesh = Joukowski.SYMMETRIC.mesh(64, true);
        FlowCase flow = flow(0.72, 1.5);
        Spread whole = Spread.of(mesh, flow, 1);
        Spread begun = Spread.of(mesh, flow, SETTINGS, 4, Optional.empty(), 3);
        Spread ended = Spread.of(mesh, flow, SETTINGS, 3, Optional.of(begun), Integer.MAX_VALUE);

        assertThat(begun.outcome().status()).isEqualTo(Outcome.Status.INTERRUPTED);
        assertThat(whole.findings().shockMach()).isGreaterThan(1);
        assertThat(ended.converged().lift()).isCloseTo(whole.converged().lift(), within(1e-7));
        assertThat(ended.converged().drag()).isCloseTo(whole.converged().drag(), within(1e-7));
    }

    /** Only a compression shock has wave drag; an expansion shock would give thrust. */
    @Test
    void aShockMakesDragAndAStrongOneIsFlagged() {
        Mesh mesh = Joukowski.SYMMETRIC.mesh(64, false);
        Spread subcritical = Spread.of(mesh, flow(0.6, 0), 1);
        Spread weak = Spread.of(mesh, flow(0.77, 0), 1);
        Spread strong = Spread.of(mesh, flow(0.86, 0), 1);

        assertThat(subcritical.findings().shockMach()).isLessThan(1);
        assertThat(weak.findings().shockMach()).isBetween(1.0, 1.3);
        assertThat(weak.findings().hasStrongShock()).isFalse();
        assertThat(strong.findings().hasStrongShock()).isTrue();
        assertThat(List.of(
                        subcritical.converged().drag(),
                        weak.converged().drag(),
                        strong.converged().drag()))
                .isSorted();
    }

    private static Solution airfoil(String... settings) {
        List<String> all = new ArrayList<>(List.of("flow.equations=potential", "mesh.level=-1"));
        all.addAll(List.of(settings));
        return Solution.of(AIRFOIL, 1, all.toArray(String[]::new));
    }

    /** The root of the mean square over the wall's nodes, but for that at the cusp, where the formula is 0/0. */
    private static double pressureError(Joukowski body, int around, boolean triangles, double alpha) {
        double[] cp = SolvedFlow.of(body.mesh(around, triangles), flow(0.001, alpha), SETTINGS)
                .field("cp");
        return Math.sqrt(IntStream.range(1, around)
                .mapToDouble(node -> Math.pow(cp[node] - body.pressure(node, around, alpha), 2))
                .average()
                .orElseThrow());
    }

    private static FlowCase flow(double mach, double alpha) {
        return Joukowski.flow(POTENTIAL, mach, alpha, Optional.empty());
    }
}
