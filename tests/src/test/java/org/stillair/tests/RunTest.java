package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stillair.tests.Workplace.CASE;
import static org.stillair.tests.Workplace.COLUMNS;
import static org.stillair.tests.Workplace.ROWS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs through the command. All start from, or compare with, one run on one rank and one on three. */
class RunTest {
    private static final String ONE = "results/channel";
    private static final String THREE = "three";

    @TempDir
    static Path folder;

    private static Workplace work;
    private static Shell.Result onThree;

    @BeforeAll
    static void solve() throws Exception {
        work = new Workplace(folder);
        work.run("run " + CASE, 0);
        onThree = work.run("run " + CASE + " --ranks 3 --out " + THREE, 0);
    }

    @Test
    void theSummaryHasEveryField() throws Exception {
        assertThat(work.summary(ONE))
                .containsEntry("status", "converged")
                .containsEntry("ranks", 1)
                .containsEntry("alpha", 0.0)
                .containsEntry("control_volumes", COLUMNS * ROWS)
                .containsEntry("cd_viscous", 0.0)
                .containsKeys("cl", "cd", "cd_pressure", "cm", "work_units", "wall_seconds", "kernels", "transport")
                .containsKeys("boundaries", "phase_seconds", "solve_seconds", "peak_memory_bytes", "version")
                .doesNotContainValue(null);
        assertThat(work.number(ONE, "residual")).isLessThanOrEqualTo(1e-10);
    }

    @Test
    void theHistoryEndsWhereTheSummaryDoes() throws Exception {
        String history = THREE + "/history.csv";
        for (String key : List.of("residual", "cl", "cd", "cm")) {
            assertThat(work.column(history, key))
                    .hasSize((int) work.number(THREE, "iterations"))
                    .endsWith(work.number(THREE, key));
        }
        assertThat(Arrays.stream(work.column(history, "linear_iterations")).sum())
                .isEqualTo(work.number(THREE, "linear_iterations"));
    }

    @Test
    void theTerminalShowsEachStepOnceAndEndsWithTheResult() throws Exception {
        List<String> lines = onThree.out().lines().toList();

        assertThat(lines.stream().filter(line -> line.matches(" *\\d+ .*")))
                .hasSize((int) work.number(THREE, "iterations"));
        assertThat(String.join("\n", lines.subList(lines.size() - 3, lines.size())))
                .matches("Status +converged.*\nForces +cl -?0\\.\\d+ .*\nResults +three: .*flow.pvtu");
    }

    @Test
    void theSurfaceRunsAlongTheWallWithSuctionOnTheCrest() throws Exception {
        double[] cp = work.column(ONE + "/surface.csv", "cp");

        assertThat(work.column(ONE + "/surface.csv", "x")).hasSize(COLUMNS).isSorted();
        assertThat(cp[COLUMNS / 2])
                .isNegative()
                .isEqualTo(Arrays.stream(cp).min().orElseThrow());
        assertThat(Files.readAllLines(work.path(ONE + "/surface.csv")))
                .startsWith("boundary,x,y,z,cp,cf_x,cf_y,cf_z,y_plus")
                .last()
                .asString()
                .startsWith("\"'=1+1,floor\",1.5,");
    }

    @Test
    void oneRankAndThreeAgree() throws Exception {
        assertThat(work.summary(THREE)).containsEntry("ranks", 3);
        assertSameForces(THREE);
        for (String column : List.of("x", "y", "cp")) {
            assertThat(work.column(THREE + "/surface.csv", column))
                    .containsExactly(work.column(ONE + "/surface.csv", column), within(1e-7));
        }
    }

    @Test
    void meshioFindsTheSameFlowInTheWholeAndInThePieces() throws Exception {
        Path python = Path.of("/usr/bin/python3");
        assumeTrue(
                Files.exists(python)
                        && work.shell().run(python, "-c", "import meshio").exitCode() == 0,
                "skipped: it needs python3-meshio");
        String script = """
                import meshio, numpy, xml.etree.ElementTree as xml
                whole = meshio.read("results/channel/flow.vtu")
                number = {tuple(point): node for node, point in enumerate(whole.points)}
                cells = []
                for entry in xml.parse("three/flow.pvtu").iter("Piece"):
                    piece = meshio.read("three/" + entry.get("Source"))
                    nodes = numpy.array([number[tuple(point)] for point in piece.points])
                    cells += nodes[piece.cells_dict["quad"]].tolist()
                    for name, values in whole.point_data.items():
                        assert numpy.allclose(piece.point_data[name], values[nodes], atol=1e-6), name
                assert sorted(cells) == sorted(whole.cells_dict["quad"].tolist())
                wall = meshio.read("three/surface.vtu")
                print(len(number), len(cells), len(wall.cells_dict["line"]), wall.point_data["cp"].argmin())
                """;

        Shell.Result result = work.shell().run(python, "-c", script);

        assertThat(result.out().strip().split(" "))
                .as(result.err())
                .extracting(Integer::valueOf)
                .containsExactly(COLUMNS * ROWS, (COLUMNS - 1) * (ROWS - 1), COLUMNS - 1, COLUMNS / 2);
    }

    @Test
    void theWrittenCaseRepeatsTheRunInItsOwnFolder() throws Exception {
        work.copy(work.path(THREE), "again");
        work.shell().write("again/notes.txt", "mine");

        work.run("run again/case.toml --out again", 0);

        assertSameForces("again");
        assertThat(work.path("again/case.toml")).hasSameTextualContentAs(work.path(ONE + "/case.toml"));
        assertThat(work.path("again").toFile().list((parent, name) -> !name.startsWith(".")))
                .containsExactlyInAnyOrder(
                        "summary.json",
                        "case.toml",
                        "history.csv",
                        "surface.csv",
                        "surface.vtu",
                        "flow.vtu",
                        "report.html",
                        "checkpoint",
                        "checkpoint.previous",
                        "notes.txt");
    }

    @Test
    void theIterationLimitIsMarkedAsNoAnswer() throws Exception {
        Shell.Result result = work.run("run " + CASE + " --out short --set solver.max-iterations=2", 3);

        assertThat(result.out()).contains("NOT CONVERGED");
        assertThat(work.summary("short"))
                .containsEntry("status", "iteration-limit")
                .containsEntry("iterations", 2);
        assertThat(work.path("short/flow.vtu")).isNotEmptyFile();
    }

    @Test
    void aSignalSavesTheRunWhichResumesOnOtherRanks() throws Exception {
        Shell.Job job = work.start("run " + CASE + " --ranks 2 --out stopped");
        while (Files.size(job.out()) == 0 && job.process().isAlive()) {
            Thread.sleep(5);
        }
        job.process().destroy();

        assertThat(job.finish().exitCode()).isEqualTo(4);
        assertThat(work.summary("stopped")).containsEntry("status", "interrupted");
        work.run("run " + CASE + " --ranks 3 --out stopped --restart stopped", 0);
        assertSameForces("stopped");
    }

    @Test
    void aConvergedStateIsStillConvergedOnOtherRanks() throws Exception {
        work.run("run " + CASE + " --ranks 2 --out resumed --restart " + THREE, 0);

        assertThat(work.number("resumed", "iterations")).isLessThanOrEqualTo(1);
        assertSameForces("resumed");
    }

    @Test
    void aRestartFromAnotherStreamReachesTheSameAnswer() throws Exception {
        work.run("run " + CASE + " --out other --restart " + ONE + " --set flow.mach=0.4 --set flow.alpha=1", 0);
        assertThat(work.number("other", "cl")).isNotCloseTo(work.number(ONE, "cl"), within(1e-4));

        work.run("run " + CASE + " --out other --restart other", 0);
        assertSameForces("other");
    }

    @Test
    void aFailureInARankSaysSoAndKeepsTheEarlierResult() throws Exception {
        work.copy(work.path(ONE), "blocked");
        work.shell().write("blocked/flow-pieces/rank-0001.vtu/in-the-way", "");

        Shell.Result result = work.run("run " + CASE + " --ranks 2 --out blocked", 1);

        assertThat(result.err()).contains("rank 1", "rank-0001.vtu");
        assertThat(work.summary("blocked")).containsEntry("status", "failed");
        assertThat(work.summary("blocked/earlier-result")).isEqualTo(work.summary(ONE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--set flow.equations=rans --set flow.reynolds=1e6", "--set mesh.file=in/higher.su2"})
    void aForeignCheckpointIsRefusedAndNothingChanges(String change) throws Exception {
        work.shell().write("in/higher.su2", Workplace.channel(0.1));
        Map<Path, Integer> before = work.snapshot(THREE);

        Shell.Result result = work.run("run " + CASE + " --ranks 2 --out three --restart three " + change, 2);

        assertThat(result.err()).containsOnlyOnce("three/checkpoint: this checkpoint");
        assertThat(work.snapshot(THREE)).isEqualTo(before);
    }

    @Test
    void theStockStarterGivesTheSameAnswerAndPrintsItOnce() throws Exception {
        assertThat(underMpjrun("run", CASE, "--out", "stock")).containsOnlyOnce("Status   converged");
        assertThat(work.summary("stock")).containsEntry("ranks", 4);
        assertSameForces("stock");
    }

    @Test
    void underTheStockStarterBadInputEndsAllRanks() throws Exception {
        assertThat(underMpjrun("run", CASE, "--set", "flow.mahc=1")).containsOnlyOnce("did you mean \"mach\"?");
    }

    private static String underMpjrun(String... arguments) throws Exception {
        List<Object> start = List.of(
                "env",
                "java",
                "-jar",
                Path.of(System.getenv("MPJ_HOME"), "lib/starter.jar"),
                "-np",
                4,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Shell.ROOT.resolve("launch/target/stillair.jar"));
        return work.shell()
                .run(Stream.concat(start.stream(), Stream.of(arguments)).toArray())
                .out();
    }

    private static void assertSameForces(String out) throws Exception {
        work.assertSameForces(out, ONE);
    }
}
