package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.mesh.SharedFiles;

/** Airfoils from case files: every way of solving gives one answer, and that answer agrees with theory. */
class ConvergenceTest {
    private static final String AIRFOIL = """
            [mesh]
            generate = "airfoil"
            airfoil = "naca0012"
            level = -1
            [flow]
            equations = "rans"
            mach = 0.72
            reynolds = 6e6
            """;

    @TempDir
    Path folder;

    @Test
    void ranksPreconditionersAndSchedulesAgree() throws Exception {
        Solution first = airfoil(1, "flow.alpha=2");

        for (int ranks : new int[] {2, 3, 8}) {
            assertSame(airfoil(ranks, "flow.alpha=2"), first);
        }
        for (String choice : List.of("preconditioner=schwarz", "startup=homotopy", "schedule=fixed", "fill=0")) {
            assertSame(airfoil(2, "flow.alpha=2", "solver." + choice), first);
        }
    }

    @Test
    void theRae2822IsTheSameUnderBothPreconditioners() {
        Path file = SharedFiles.find("cases/rae2822.toml");

        Solution schur = Solution.of(file, 2);

        assertSame(Solution.of(file, 3, "solver.preconditioner=schwarz"), schur);
        // SU2 8.1 on the same mesh.
        assertThat(schur.forces().lift()).isCloseTo(0.7469, withinPercentage(3));
        assertThat(schur.forces().drag()).isCloseTo(0.01337, withinPercentage(6));
        assertThat(schur.forces().moment()).isCloseTo(-0.0974, withinPercentage(6));
    }

    @Test
    void slowFlowKeepsItsAccuracyAndItsCost() throws Exception {
        Solution brisk = inviscid(0.5, 2);
        Solution slow = inviscid(0.1, 2);
        Solution crawling = inviscid(0.02, 2);

        double prandtlGlauert = Math.sqrt((1 - 0.02 * 0.02) / (1 - 0.1 * 0.1));
        assertThat(slow.forces().lift() / crawling.forces().lift()).isCloseTo(prandtlGlauert, withinPercentage(0.1));
        // Potential flow gives the NACA 0012 a lift slope of 6.92 per radian.
        assertThat(crawling.forces().lift()).isCloseTo(6.92 * Math.toRadians(2), withinPercentage(3));
        assertThat(Math.max(slow.steps(), crawling.steps())).isLessThanOrEqualTo(2 * brisk.steps());
    }

    @ParameterizedTest
    @ValueSource(strings = {"van-albada", "venkatakrishnan"})
    void aBowShockAtMachThreeGivesAckeretsLift(String limiter) throws Exception {
        Solution fast = airfoil(1, "flow.equations=euler", "flow.mach=3", "flow.alpha=4", "scheme.limiter=" + limiter);

        assertThat(fast.forces().lift()).isCloseTo(4 * Math.toRadians(4) / Math.sqrt(8), withinPercentage(20));
    }

    @Test
    void aBowShockOnTrianglesConverges() {
        Solution fast = Solution.of(SharedFiles.find("cases/naca0012-euler.toml"), 1, "flow.mach=3", "flow.alpha=5");

        assertThat(fast.forces().lift()).isCloseTo(4 * Math.toRadians(5) / Math.sqrt(8), withinPercentage(20));
    }

    @Test
    void aLaminarPlateHasBlasiussDrag() {
        Solution plate = Solution.of(
                Path.of("../cases/flat-plate.toml"),
                1,
                "mesh.level=0",
                "flow.equations=navier-stokes",
                "flow.reynolds=1e5");

        // The first cell, 0.008 long, holds 6% of that drag under a singularity that it cannot resolve.
        assertThat(plate.forces().drag()).isCloseTo(1.328 / Math.sqrt(2e5), withinPercentage(4));
    }

    /** On so coarse a nose, exact steps keep returning to a state that is almost steady, and unstable. */
    @Test
    void sstReachesTheStableStateThatMarchingDoes() throws Exception {
        String[] flow = {"flow.turbulence=sst", "flow.mach=0.3", "flow.alpha=5", "flow.reynolds=3e6"};
        String[] marching = Arrays.copyOf(flow, flow.length + 1);
        marching[flow.length] = "solver.method=backward-euler";

        assertSame(airfoil(1, flow), airfoil(1, marching));
    }

    @Test
    void aGivenLiftFindsItsAngleAgain() throws Exception {
        double lift = airfoil(1, "flow.alpha=1.5").forces().lift();

        Solution trimmed = airfoil(2, "flow.lift=" + lift);

        assertThat(trimmed.forces().lift()).isCloseTo(lift, within(1e-6));
        assertThat(trimmed.alpha()).isCloseTo(1.5, within(1e-4));
    }

    @Test
    void aToleranceBelowRoundOffEndsAsStalledAndSaysWhere() throws Exception {
        Workplace work = new Workplace(folder);

        Shell.Result result = work.run("run " + Workplace.CASE + " --out out --set solver.tolerance=1e-30", 3);

        Map<String, Object> summary = work.summary("out");
        assertThat(summary).containsEntry("status", "stalled").doesNotContainValue(null);
        assertThat(work.number("out", "iterations")).isLessThan(200);
        assertThat(summary.get("largest_residual_at"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .hasSize(3);
        assertThat(summary.get("cl_band"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .hasSize(2);
        assertThat(result.out())
                .contains("NOT CONVERGED, stalled", "Bands", "Residual largest", "a larger solver.tolerance");
    }

    private Solution inviscid(double mach, double alpha) throws Exception {
        return airfoil(1, "flow.equations=euler", "mesh.level=0", "flow.mach=" + mach, "flow.alpha=" + alpha);
    }

    private Solution airfoil(int ranks, String... settings) throws Exception {
        return Solution.of(Files.writeString(folder.resolve("airfoil.toml"), AIRFOIL), ranks, settings);
    }

    private static void assertSame(Solution one, Solution other) {
        assertThat(one.forces().lift()).isCloseTo(other.forces().lift(), within(1e-7));
        assertThat(one.forces().drag()).isCloseTo(other.forces().drag(), within(1e-7));
    }
}
