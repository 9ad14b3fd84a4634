package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.parallel.FlowSolver;

/** Turbulence models and boundary conditions, against theory and published values. */
class PhysicsTest {
    private static final String PLATE = """
            [mesh]
            generate = "plate"
            level = 0
            [flow]
            equations = "rans"
            mach = 0.2
            reynolds = 5e6
            temperature = 300.0
            [scheme]
            limiter = "none"
            """;

    private static final String AIRFOIL = """
            [mesh]
            generate = "airfoil"
            airfoil = "naca0012"
            level = -1
            [flow]
            equations = "rans"
            mach = 0.6
            alpha = 2
            reynolds = 6e6
            """;

    @TempDir
    Path folder;

    /** The grid-converged values of NASA's Turbulence Modeling Resource, and the correlations' for Baldwin–Lomax. */
    @ParameterizedTest
    @CsvSource({"sa, 0.002705, 1.5", "sst, 0.002691, 4", "sst-v, 0.002691, 4", "baldwin-lomax, 0.0027, 5"})
    void thePlateHasItsPublishedFriction(String model, double friction, double percent) throws IOException {
        SolvedFlow plate = solve(PLATE, "flow.turbulence=" + model);

        assertThat(plate.friction(0.97)).isCloseTo(friction, withinPercentage(percent));
        if (model.startsWith("sst")) {
            // In a uniform stream, k and ω decay as powers of 1 + β₂ωt.
            double ageing = 1 + 0.0828 * 125 * (1 + 1.0 / 3);
            assertThat(plate.field("eddy_viscosity_ratio")[plate.nearest(1, 0.5)])
                    .isCloseTo(0.009 * Math.pow(ageing, 1 - 0.09 / 0.0828), withinPercentage(5));
        }
    }

    @Test
    void theStandardSpalartAllmarasStaysPositiveAndAgreesWithTheNegativeOne() throws IOException {
        FlowSolver standard = solve(AIRFOIL, "flow.turbulence=sa").solver();
        FlowSolver negative = solve(AIRFOIL, "flow.turbulence=sa-neg").solver();

        double[] state = standard.state();
        int size = standard.unknowns();
        assertThat(IntStream.range(0, state.length / size).mapToDouble(volume -> state[volume * size + size - 1]))
                .allMatch(value -> value >= 0);
        assertThat(standard.forces().total().drag())
                .isCloseTo(negative.forces().total().drag(), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sst-v", "baldwin-lomax"})
    void theAnswerDoesNotDependOnThePartition(String model) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), AIRFOIL);
        String[] settings = {
            "flow.turbulence=" + model,
            "boundaries.airfoil={type=\"wall\", temperature=0.8}",
            "boundaries.farfield={type=\"farfield\", vortex=true}"
        };

        Solution one = Solution.of(file, 1, settings);
        Solution three = Solution.of(file, 3, settings);

        assertThat(three.forces().lift()).isCloseTo(one.forces().lift(), within(1e-7));
        assertThat(three.forces().drag()).isCloseTo(one.forces().drag(), within(1e-7));
    }

    /** Pohlhausen: at the wall, temperature approaches the recovery value Pr^⅓ times as fast as speed the stream's. */
    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.2})
    void anIsothermalPlateObeysReynoldsAnalogy(double wall) throws IOException {
        SolvedFlow plate = solve(
                PLATE,
                "flow.equations=navier-stokes",
                "flow.reynolds=1e5",
                "boundaries.wall={type=\"wall\", temperature=" + wall + "}");

        int foot = plate.nearest(1, 0);
        int above = plate.nearest(Vector3.at(plate.mesh().points(), foot).x(), 1e-3);
        double recovery = 1 + Math.sqrt(0.72) * 0.2 * 0.2 * 0.2;
        double[] temperature = plate.field("temperature");
        assertThat(temperature[foot]).isCloseTo(wall, within(1e-12));
        assertThat((temperature[above] - wall) / (recovery - wall) / plate.field("velocity")[3 * above])
                .isCloseTo(Math.cbrt(0.72), withinPercentage(2));
    }

    @Test
    void aVortexMakesUpForANearFarField() throws IOException {
        double far = liftWithin(Double.MAX_VALUE, true);

        double plainError = liftWithin(1, false) - far;
        double correctedError = liftWithin(1, true) - far;

        assertThat(Math.abs(plainError)).isGreaterThan(0.02 * far);
        assertThat(Math.abs(correctedError)).isLessThan(0.15 * Math.abs(plainError));
    }

    /** Draws in all that is more than two chords from the nose, logarithmically on the given scale. */
    private double liftWithin(double scale, boolean vortex) throws IOException {
        CaseFile file = read(
                AIRFOIL,
                "flow.equations=euler",
                "mesh.level=0",
                "boundaries.farfield={type=\"farfield\", vortex=" + vortex + "}");
        CaseMesh source = file.loadMesh();
        Mesh mesh = Boxes.moved(
                source.mesh(),
                p -> p.length() < 2 ? p : p.times((2 + scale * Math.log1p((p.length() - 2) / scale)) / p.length()));
        return Solution.of(mesh, file.on(source).flowCase()).forces().lift();
    }

    private CaseFile read(String text, String... settings) throws IOException {
        return CaseFile.read(Files.writeString(folder.resolve("case.toml"), text), List.of(settings));
    }

    private SolvedFlow solve(String text, String... settings) throws IOException {
        return SolvedFlow.of(Files.writeString(folder.resolve("case.toml"), text), settings);
    }
}
