package org.stillair.launch.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.output.JsonFile;
import org.stillair.launch.report.Reports;

/** The commands on each kind of equations, method and mesh, in this JVM and on a few hundred volumes. */
class CommandsTest {
    private static final String COUPLED = "flow.equations=euler-potential flow.mach=0.78";
    private static final String CUT = "mesh.cells=cut";

    private final Path folder;

    CommandsTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        Files.writeString(folder.resolve("case.toml"), """
                [mesh]
                generate = "airfoil"
                airfoil = "naca0012"
                level = -2
                [flow]
                equations = "euler"
                mach = 0.5
                alpha = 1
                [solver]
                tolerance = 1e-8
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solver.method=rk-sgs", "flow.equations=potential", CUT, "mesh.grid=hybrid"})
    void aPolarFromBlockFilesEndsWhereARunDoes(String settings) {
        stillair("partition --ranks=1", "blocks", settings);
        stillair("polar --alpha=0,1 --blocks=" + folder.resolve("blocks"), "polar", settings);
        stillair("run --ranks=1", "run", settings);

        assertThat(number("polar/mach0.5_alpha1", "cl")).isCloseTo(number("run", "cl"), within(1e-5));
        assertThat(folder.resolve("polar/report.html")).exists();
    }

    @Test
    void aCoupledRunOnSeveralRanksGoesOnFromTheFlowThatBalancedThem() throws IOException {
        stillair("run --ranks=1", "one", COUPLED);
        stillair("run --ranks=2", "two", COUPLED);

        assertThat(Files.readString(folder.resolve("one/history.csv"))).contains(",potential,");
        assertThat(Files.readString(folder.resolve("two/history.csv"))).doesNotContain(",potential,");
        assertThat(number("two", "iterations")).isCloseTo(number("one", "iterations"), within(1.0));
        assertThat(number("two", "euler_volumes")).isEqualTo(number("one", "euler_volumes"));
        assertThat(number("two", "cl")).isCloseTo(number("one", "cl"), within(1e-6));
    }

    @Test
    void blockFilesOfTrianglesRefuseAMethodThatNeedsGridLines() {
        stillair("partition --ranks=1", "blocks", "mesh.grid=hybrid solver.method=rk-sgs");

        assertThatThrownBy(() -> stillair(
                        "run --blocks=" + folder.resolve("blocks"), "run", "mesh.grid=hybrid solver.method=adi"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs grid lines");
    }

    @Test
    void aShockTooStrongForAPotentialIsNamedInTheReportsOfTheRunAndOfItsStudy() throws IOException {
        String shown = stillair("polar --ranks=1 --alpha=0,4", "polar", "flow.equations=potential flow.mach=0.75");
        Reports.write(folder.resolve("polar/mach0.75_alpha4"));

        assertThat(shown).contains("potential, Mach 0.75, alpha 0 to 4").doesNotContainPattern("-0\\.0+\\s");
        assertThat(summary("polar/mach0.75_alpha0")).doesNotContainKey("warnings");
        assertThat(Files.readString(folder.resolve("polar/mach0.75_alpha4/report.html")))
                .contains("too strong for the isentropic assumption");
        assertThat(Files.readString(folder.resolve("polar/report.html")))
                .contains("mach0.75_alpha4: the potential flow has a shock")
                .doesNotContain("mach0.75_alpha0:");
    }

    @Test
    void cutCellsAreCountedAsSuchByEveryCommand() {
        String header = stillair("run --ranks=1", "run", CUT);
        String cells = (long) number("run", "control_volumes") + " cut cells";

        assertThat(header).contains(cells).doesNotContain("nodes");
        assertThat(stillair("mesh", "cells.vtu", CUT)).contains(cells).doesNotContain("nodes");
    }

    @Test
    void checkShowsWhatTheCoefficientsAreMeasuredByAndTheMemoryOfAFallBack() {
        String shown = stillair("check", "", "mesh.level=0 reference.area=2.5");
        Matcher needs = Pattern.compile("(\\d+) MB, or (\\d+) MB if schur").matcher(shown);

        assertThat(shown).contains("area 2.5, length 1.0, moments about (0.25, 0), lift along y");
        assertThat(needs.find()).isTrue();
        assertThat(stillair("check", "", "mesh.level=0 solver.preconditioner=schur-gmres"))
                .contains(needs.group(2) + " MB\n");
    }

    @Test
    void theSummaryCountsTheFallBacksOfTheOdeWallModelAlone() {
        String modelled = "flow.equations=rans flow.reynolds=1e6 solver.tolerance=0.1 flow.wall-model=";
        stillair("run --ranks=1", "ode", modelled + "ode");
        stillair("run --ranks=1", "analytic", modelled + "analytic");

        for (String level : List.of("sourceless", "analytic")) {
            assertThat(count("wall_fall_backs", level)).isBetween(0, count("wall_fall_backs_in_all_steps", level));
        }
        assertThat(summary("analytic")).doesNotContainKeys("wall_fall_backs", "wall_fall_backs_in_all_steps");
    }

    private int count(String key, String level) {
        return summary("ode").get(key) instanceof Map<?, ?> counts && counts.get(level) instanceof Integer faces
                ? faces
                : -1;
    }

    /** Runs a command on the case, which must succeed, and returns what it prints. */
    private String stillair(String command, String out, String settings) {
        String[] args = Stream.of(
                        Stream.of(command.split(" (?=--)")),
                        Stream.of(folder.resolve("case.toml").toString()),
                        Stream.of("--out=" + folder.resolve(out)).filter(option -> !out.isEmpty()),
                        Stream.of(settings.split(" ")).map(setting -> "--set=" + setting))
                .flatMap(words -> words)
                .toArray(String[]::new);
        PrintStream terminal = System.out;
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        System.setOut(new PrintStream(shown, true, UTF_8));
        try {
            assertThat(Stillair.execute(args, Starter.THREADS)).isEqualTo(ExitCode.SUCCESS);
        } finally {
            System.setOut(terminal);
        }
        return shown.toString(UTF_8);
    }

    private Map<String, Object> summary(String out) {
        return JsonFile.read(folder.resolve(out).resolve("summary.json"));
    }

    private double number(String out, String key) {
        return ((Number) summary(out).getOrDefault(key, Double.NaN)).doubleValue();
    }
}
