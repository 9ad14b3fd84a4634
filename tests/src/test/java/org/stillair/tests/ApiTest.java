package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.api.Simulation;
import org.stillair.api.Solution;
import org.stillair.input.InputException;
import org.stillair.steady.Outcome.Status;

/** The Java API, and the example that docs/api.md shows. */
class ApiTest {
    private static final Path CASE = Shell.ROOT.resolve("cases/naca0012.toml");
    private static final Path EXAMPLE = Shell.ROOT.resolve("launch/package/examples/Trim.java");
    private static final String COARSE = "mesh.level=-2";
    private static final String EULER = "flow.equations=euler";

    /** A symmetric section has no moment at zero incidence. */
    @Test
    void theExampleCompilesAndTrimsASymmetricAirfoil(@TempDir Path folder) throws Exception {
        Path jar = Shell.ROOT.resolve("launch/target/stillair.jar");
        Shell shell = new Shell(folder).set("MPJ_HOME", "").set("STILLAIR_METIS", "");

        // Java compiles a source file that it is given. Moments about the nose change clearly with the angle.
        Shell.Result result = shell.run(
                "java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                jar,
                EXAMPLE,
                CASE,
                COARSE,
                EULER,
                "reference.moment-center=[0,0]");

        assertThat(result.exitCode()).as("%s", result).isZero();
        assertThat(result.out()).startsWith("alpha   3.0000").containsPattern("trimmed at -?0\\.00\\d\\d degrees\n$");
    }

    @Test
    void theManualShowsTheExampleAsItIs() throws Exception {
        assertThat(Files.readString(Shell.ROOT.resolve("docs/api.md"))).contains(Files.readString(EXAMPLE));
    }

    @Test
    void aSolveFromTheLastStateFindsTheSameFlowInFewerSteps() {
        Simulation simulation = Simulation.load(CASE, COARSE, EULER);
        Solution first = simulation.solve();
        simulation.setAlpha(3.2);

        Solution warm = simulation.solve();
        Solution cold = Simulation.load(CASE, COARSE, EULER, "flow.alpha=3.2").solve();

        assertThat(warm.forces().lift())
                .isCloseTo(cold.forces().lift(), within(1e-7))
                .isGreaterThan(first.forces().lift());
        assertThat(warm.forces().drag()).isCloseTo(cold.forces().drag(), within(1e-7));
        assertThat(warm.steps()).isLessThan(cold.steps());
        assertThat(List.of(first.alpha(), warm.alpha())).containsExactly(3.0, 3.2);
        assertThat(warm.forcesByWall()).containsOnlyKeys("airfoil");
    }

    @Test
    void aSolveThatFailsGivesNoForcesAndLeavesNoTrace() {
        Simulation simulation = Simulation.load(CASE, COARSE, EULER);
        double lift = simulation.solve().forces().lift();
        simulation.setAlpha(40);
        Thread.currentThread().interrupt();

        Solution stopped = simulation.solve();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(stopped.status()).isEqualTo(Status.INTERRUPTED);
        assertThatThrownBy(stopped::forces).hasMessageContaining("ended as INTERRUPTED");
        simulation.setAlpha(3);
        Solution again = simulation.solve();
        assertThat(again.steps()).isLessThanOrEqualTo(1);
        assertThat(again.forces().lift()).isCloseTo(lift, within(1e-8));
    }

    /** At 2° a NACA 0012 is subcritical at Mach 0.5. At 0.8 its isentropic shock has run to the trailing edge. */
    @Test
    void aShockTooStrongForAPotentialIsWarnedOf() {
        assertThat(potentialAt(0.5).warnings()).isEmpty();
        assertThat(potentialAt(0.8).warnings()).singleElement().asString().contains("too strong");
    }

    private static Solution potentialAt(double mach) {
        return Simulation.load(CASE, "mesh.level=-1", "flow.equations=potential", "flow.alpha=2", "flow.mach=" + mach)
                .solve();
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> Simulation.load(CASE, "flow.mahc=0.5"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did you mean \"mach\"");
    }
}
