package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.launch.casefile.Cases.MINIMAL;
import static org.stillair.launch.casefile.Cases.load;
import static org.stillair.launch.casefile.Cases.save;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.setup.BoundaryKind.FarField;
import org.stillair.setup.BoundaryKind.Inflow;
import org.stillair.setup.BoundaryKind.Outflow;
import org.stillair.setup.BoundaryKind.SlipWall;
import org.stillair.setup.BoundaryKind.Symmetry;
import org.stillair.setup.BoundaryKind.Wall;
import org.stillair.setup.Flow;
import org.stillair.setup.Reference;
import org.stillair.setup.Scheme;
import org.stillair.steady.SolverSettings;

class CaseFileTest {
    private static final String GENERATED = """
            mesh = { generate = "airfoil", airfoil = "naca2412", level = -2 }
            flow = { equations = "euler", mach = 0.5 }
            """;

    @TempDir
    Path folder;

    @Test
    void formatOneKeepsItsMeaning() {
        Case read = load(Cases.SAMPLES.resolve("format-1.toml"));

        Flow flow = read.flowCase().flow();
        assertThat(flow.equations()).isEqualTo(Flow.Equations.RANS);
        assertThat(flow.turbulence()).isEqualTo(Flow.Turbulence.SA_NEG);
        assertThat(List.of(flow.mach(), flow.alpha(), flow.unitReynolds(), flow.temperature()))
                .containsExactly(0.5, -2.5, 6e6, 300.0);
        assertThat(read.flowCase().boundaries())
                .containsExactly(new Wall(), new Outflow(0.98), new FarField(), new Inflow(1.2, 1.05));
        assertThat(read.flowCase().reference())
                .usingRecursiveComparison()
                .isEqualTo(new Reference(2, 0.5, new double[] {0.1, 0.2, 0}, Reference.Axis.Y));
        assertThat(read.flowCase().scheme().limiter()).isEqualTo(Scheme.Limiter.VAN_ALBADA);
        SolverSettings settings = read.settings();
        assertThat(settings.preconditioner()).isEqualTo(SolverSettings.Preconditioning.SCHWARZ);
        assertThat(List.of(settings.tolerance(), settings.maxIterations(), settings.fill()))
                .isEqualTo(List.of(1e-8, 50, 2));
    }

    @Test
    void whatIsLeftOutTakesItsDefault() {
        Case read = load(save(folder, MINIMAL));

        assertThat(read.settings()).isEqualTo(SolverSettings.defaults(2, false));
        assertThat(read.flowCase().scheme()).isEqualTo(Scheme.DEFAULT);
        assertThat(read.flowCase().reference().momentCenter()).containsExactly(0.25, 0, 0);
        // The isentropic table at Mach 0.5.
        Inflow inflow = (Inflow) read.flowCase().boundaries().get(3);
        assertThat(inflow.totalPressure()).isCloseTo(1.1862, within(1e-4));
        assertThat(inflow.totalTemperature()).isCloseTo(1.05, within(1e-12));
        assertThat(read.toml()).contains("alpha = 0.0", "up = \"y\"", "limiter = \"auto\"", "pressure = 1.0");
    }

    @ParameterizedTest
    @CsvSource({"2, false, 2", "2, true, 4", "3, false, 1", "3, true, 1"})
    void theFillIsHigherInAPlane(int dimension, boolean viscous, int fill) {
        String text = viscous ? MINIMAL.replace("\"euler\"", "\"rans\"\nreynolds = 1e6") : MINIMAL;
        Case read = CaseFile.reread(text, dimension, List.of("floor", "outlet", "roof", "inlet"));

        assertThat(read.settings().fill()).isEqualTo(fill);
        assertThat(read.toml()).contains("fill = " + fill);
    }

    @Test
    void liftIsAlongZInThreeDimensions() {
        Case read = CaseFile.reread(MINIMAL, 3, List.of("floor", "outlet", "roof", "inlet"));

        assertThat(read.flowCase().reference().up()).isEqualTo(Reference.Axis.Z);
    }

    @ParameterizedTest
    @ValueSource(strings = {MINIMAL, GENERATED})
    void theCaseAsSolvedMeansTheSameInAnotherFolder(String text) throws IOException {
        Case first = load(save(folder, text), "flow.alpha=0.1", "flow.reynolds=1e5");
        Path elsewhere = Files.createDirectory(folder.resolve("out")).resolve("case.toml");

        assertThat(load(Files.writeString(elsewhere, first.toml())))
                .usingRecursiveComparison()
                .isEqualTo(first);
    }

    @Property
    void anyBoundaryNameSurvivesBeingWritten(
            @ForAll @StringLength(min = 1, max = 12) @CharRange(from = '\0', to = '\u0200') String name) {
        String text = MINIMAL.substring(0, MINIMAL.indexOf("floor")) + TomlText.key(name) + " = \"symmetry\"";
        Case read = CaseFile.reread(CaseFile.reread(text, 2, List.of(name)).toml(), 2, List.of(name));

        assertThat(read.flowCase().boundaries()).containsExactly(new Symmetry());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSavedOnWindowsReadsTheSame(String charset) throws IOException {
        Path file = save(folder, MINIMAL);
        String expected = load(file).toml();
        Files.writeString(file, "\ufeff" + MINIMAL.replace("\n", "\r\n"), Charset.forName(charset));

        assertThat(load(file).toml()).isEqualTo(expected);
    }

    @Test
    void aBoundaryMayBeNamedInAnotherLetterCase() {
        Case read = load(save(folder, MINIMAL.replace("floor", "FLOOR")));

        assertThat(read.toml()).contains("floor = \"wall\"");
    }

    @Test
    void aGeneratedMeshNeedsNoBoundariesButTakesThem() {
        Path file = save(folder, GENERATED);

        assertThat(load(file).flowCase().boundaries()).containsExactly(new Wall(), new FarField());
        assertThat(load(file, "boundaries.airfoil=slip-wall").flowCase().boundaries())
                .containsExactly(new SlipWall(), new FarField());
    }

    @ParameterizedTest
    @ValueSource(strings = {"flow.mach=0.25", "flow.mach = .25", "flow.mach=25e-2", "flow.\"mach\"=+0.25"})
    void anOverrideSetsANumber(String override) {
        Case read = load(save(folder, MINIMAL), "flow.mach=0.9", override);

        assertThat(read.flowCase().flow().mach()).isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"van-albada", "\"van-albada\"", "'van-albada'"})
    void quotesInAnOverrideAreOptional(String value) {
        Case read = load(save(folder, MINIMAL), "scheme.limiter=" + value);

        assertThat(read.flowCase().scheme().limiter()).isEqualTo(Scheme.Limiter.VAN_ALBADA);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "boundaries.outlet.pressure=0.9",
                "boundaries.outlet={ type = \"outflow\", pressure = 0.9 }",
                "boundaries.OUTLET={type=outflow,pressure=.9}"
            })
    void anOverrideReachesIntoABoundary(String override) {
        Case read = load(save(folder, MINIMAL), override);

        assertThat(read.flowCase().boundaries().get(1)).isEqualTo(new Outflow(0.9));
    }

    @Test
    void aPathInAnOverrideStartsFromTheWorkingFolder() {
        Path mesh = Cases.SAMPLES.resolve("square.su2");

        assertThat(load(save(folder, MINIMAL), "mesh.file=" + mesh).toml())
                .contains("file = " + TomlText.quoted(mesh.toAbsolutePath().toString()));
    }
}
