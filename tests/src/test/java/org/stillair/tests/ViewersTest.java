package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stillair.tests.Workplace.COLUMNS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.tests.Browser.Figure;
import org.stillair.tests.Browser.View;

/** The results of real runs and studies, as other programs show them: Chromium the reports, and meshio the grids. */
class ViewersTest {
    private static final String WALL = "</script><script>document.body.remove()</script><!--{a|b}&amp;";
    private static final String LABEL = "<img src=x onerror=alert(1)>";
    private static final List<String> FOLDERS = List.of("channel", "wing", "polar", "scaling", "refinement");

    @TempDir
    static Path folder;

    private static Workplace work;
    private static List<View> views = List.of();

    @BeforeAll
    static void solve() throws Exception {
        work = new Workplace(folder);
        Shell shell = work.shell();
        shell.write(Workplace.MESH, Workplace.channel(0.05).replace("=1+1,floor", WALL));
        shell.write("in/taps.csv", "x,cp\n-1,0\n0,-0.2\n1,0\n");
        shell.write("in/balance.dat", "alpha cl cd\n0 0 0.001\n1 0.1 0.002\n");
        String compare = "[report]\ncompare = [{ file = 'taps.csv', label = '" + LABEL + "' }, 'balance.dat']\n";
        shell.write(Workplace.CASE, Workplace.CASE_TEXT.replace("=1+1,floor", WALL) + compare);
        for (String name : List.of("onera-m6.toml", "naca0012.toml")) {
            Files.copy(Shell.ROOT.resolve("cases").resolve(name), work.path(name));
        }
        work.run("run in/channel.toml --ranks 2 --out channel", 0);
        work.run("run onera-m6.toml --ranks 2 --out wing --set mesh.level=-1 --set solver.max-iterations=1", 3);
        work.run("polar in/channel.toml --alpha 0:2:1 --mach 0.4,0.5 --out polar --set solver.tolerance=1e-4", 0);
        work.run("scale in/channel.toml --ranks 1,2 --out scaling --set solver.tolerance=1e-4", 0);
        work.run(
                "refine naca0012.toml --levels -2,-1,0 --out refinement --set flow.equations=euler --set solver.tolerance=1e-3",
                0);
        if (Browser.isInstalled(shell)) {
            views = Browser.open(shell, FOLDERS);
        }
    }

    @Test
    void everyChartIsDrawnOfflineAndCanBeSaved() {
        for (String name : FOLDERS) {
            assertThat(view(name).fetches).isZero();
            assertThat(view(name).text).doesNotContain("NaN", "undefined", "null");
            assertThat(view(name).figures).as(name).hasSizeGreaterThan(2).allMatch(figure -> figure.coloured > 0);
        }
    }

    @Test
    void aRunShowsItsForcesItsConvergenceAndItsFlow() throws Exception {
        View run = view("channel");

        assertThat(run.text).contains("Converged", String.format(Locale.ROOT, "%.5f", work.number("channel", "cl")));
        assertThat(run.figure("Residual").points).containsEntry("", (int) work.number("channel", "iterations"));
        assertThat(run.figure("Pressure").points).containsEntry(WALL, COLUMNS).containsEntry(LABEL, 3);
        assertThat(run.figure("Mach number").coloured).isGreaterThan(0.3);
        assertThat(run.figure("Drag polar").points).containsEntry("This run", 1).containsEntry("balance", 2);
    }

    @Test
    void namesStayText() {
        View run = view("channel");

        assertThat(run.text).contains(WALL);
        assertThat(run.figure("Pressure").texts).contains(LABEL).anyMatch(text -> text.startsWith("</script><script>"));
        assertThat(run.scripts).isEqualTo(view("wing").scripts);
    }

    @Test
    void aWingIsCutAtItsStations() {
        assertThat(view("wing").figure("Pressure on the upper side").coloured).isGreaterThan(0.02);
        for (String title : List.of("Pressure at η = 0.44", "Skin friction at η = 0.9")) {
            assertThat(view("wing").figure(title).points).containsKeys("wing, upper", "wing, lower");
        }
    }

    @Test
    void everyChartOfAnUnconvergedRunSaysSo() {
        assertThat(view("wing").text).contains("ended as iteration-limit");
        for (Figure figure : view("wing").figures) {
            assertThat(figure.texts).anyMatch(text -> text.startsWith("NOT CONVERGED"));
        }
    }

    @Test
    void studiesShowTheirCurves() {
        assertThat(view("polar").figure("Drag polar").points)
                .containsEntry("M 0.4", 3)
                .containsEntry("M 0.5", 3)
                .containsEntry("balance", 2);
        for (String title :
                List.of("Time", "Speed-up", "Efficiency", "Krylov steps", "Load imbalance", "Communication")) {
            assertThat(view("scaling").figure(title).points).isNotEmpty();
            assertThat(work.path("scaling/scaling.svg")).content().contains(">" + title + "</text>");
        }
        assertThat(view("refinement").figure("Drag").points)
                .containsEntry("Stillair", 3)
                .containsKeys("Extrapolated", "Error bar");
    }

    @Test
    void theReportCommandLaysDataOverAFinishedRun() throws Exception {
        work.copy(work.path("channel"), "later");
        work.shell().write("friction.dat", "x cf\n0 0.003\n");
        work.shell().write("broken.dat", "x cp\n0 1\n0 one\n");

        assertThat(work.run("report later --set report.compare=[in/taps.csv,friction.dat]", 0)
                        .err())
                .contains("friction.dat fits none of these charts");
        assertThat(work.path("later/report.html")).content().contains("\"name\":\"taps\"");
        assertThat(work.run("run in/channel.toml --out never --set report.compare=broken.dat", 2)
                        .err())
                .contains("broken.dat:3: expected a row of numbers");
        assertThat(work.path("never")).doesNotExist();
    }

    @Test
    void meshioOpensTheCompressedPiecesOfAWing() throws Exception {
        assumeTrue(
                work.shell()
                                .run("sh", "-c", "/usr/bin/python3 -c 'import meshio'")
                                .exitCode()
                        == 0,
                "skipped: it needs python3-meshio");
        String script = """
                import meshio, numpy, xml.etree.ElementTree as xml
                index = xml.parse("wing/flow.pvtu")
                points, types = set(), set()
                for entry in index.iter("Piece"):
                    file = xml.parse("wing/" + entry.get("Source"))
                    assert file.getroot().get("compressor") == "vtkZLibDataCompressor"
                    assert {array.get("format") for array in file.iter("DataArray")} == {"binary"}
                    piece = meshio.read("wing/" + entry.get("Source"))
                    data = piece.point_data
                    assert list(data) == [array.get("Name") for array in index.find(".//PPointData")]
                    assert numpy.allclose(data["pressure"], data["density"] * data["temperature"], rtol=1e-5)
                    assert numpy.allclose(data["cp"], (data["pressure"] - 1) / (0.7 * 0.84**2), atol=1e-5)
                    points |= set(map(tuple, piece.points))
                    types |= set(piece.cells_dict)
                print(len(points), *sorted(types), meshio.read("wing/surface.vtu").point_data["cf"].shape[1])
                """;

        Shell.Result result = work.shell().run("/usr/bin/python3", "-c", script);

        assertThat(result.out())
                .as(result.err())
                .isEqualTo(work.summary("wing").get("control_volumes") + " hexahedron pyramid wedge 3\n");
    }

    private static View view(String name) {
        assumeTrue(!views.isEmpty(), "skipped: it needs chromium");
        return views.get(FOLDERS.indexOf(name));
    }
}
