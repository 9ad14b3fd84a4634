package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stillair.launch.casefile.Choices;
import org.stillair.physics.Vectors;
import org.stillair.physics.flux.FluxKind;
import org.stillair.setup.Scheme;
import org.stillair.setup.Scheme.Limiter;

/** Every flux, and SLIP, under Newton–Krylov on its defaults. */
class SchemesTest {
    private static final Path AIRFOIL = Path.of("../cases/naca0012.toml");
    private static final List<String> TRANSONIC = List.of(
            "flow.equations=euler",
            "flow.mach=0.8",
            "flow.alpha=1.25",
            "boundaries.farfield={type=\"farfield\", vortex=true}");

    static Stream<Scheme> schemes() {
        return Stream.concat(
                Stream.of(FluxKind.values()).map(flux -> new Scheme(flux, Limiter.AUTO)),
                Stream.of(new Scheme(FluxKind.HCUSP, Limiter.SLIP)));
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void totalEnthalpyIsUniformThroughAShockJustWhereTheFluxSaysSo(Scheme scheme) {
        SolvedFlow flow = SolvedFlow.of(AIRFOIL, settings(scheme, TRANSONIC, "solver.tolerance=1e-12"));

        double[] temperature = flow.field("temperature");
        double[] velocity = flow.field("velocity");
        double departure = IntStream.range(0, temperature.length)
                .mapToDouble(node -> temperature[node]
                        - 1
                        + 0.2 * 0.64 * (Vectors.dot(Vectors.at(velocity, 3 * node), velocity, 3 * node) - 1))
                .map(Math::abs)
                .max()
                .orElseThrow();
        assertThat(departure < 1e-10)
                .as("H departs by %s", departure)
                .isEqualTo(scheme.flux().preservesEnthalpy());
        assertThat(Arrays.stream(flow.field("mach")).max().orElseThrow()).isGreaterThan(1.1);
    }

    /** Jameson's converged forces with this flux. */
    @Slow
    @Test
    void cuspGivesJamesonsTransonicForces() {
        Solution airfoil =
                Solution.of(AIRFOIL, 1, settings(new Scheme(FluxKind.HCUSP, Limiter.AUTO), TRANSONIC, "mesh.level=1"));

        assertThat(airfoil.forces().lift()).isCloseTo(0.3725, withinPercentage(7));
        assertThat(airfoil.forces().drag()).isCloseTo(0.02377, withinPercentage(10));
    }

    /** The drag is all dissipation, of which a flux not scaled for slow flow would have five times as much at Mach 0.01. */
    @ParameterizedTest
    @MethodSource("schemes")
    void slowFlowDoesNotDependOnItsMachNumber(Scheme scheme) {
        Solution slow = Solution.of(AIRFOIL, 1, settings(scheme, List.of("flow.equations=euler"), "flow.mach=0.05"));
        Solution crawling =
                Solution.of(AIRFOIL, 2, settings(scheme, List.of("flow.equations=euler"), "flow.mach=0.01"));

        assertThat(crawling.forces().lift()).isCloseTo(slow.forces().lift(), withinPercentage(1));
        assertThat(crawling.forces().drag()).isCloseTo(slow.forces().drag(), withinPercentage(20));
    }

    /** NASA's grid-converged drag of the turbulent plate. */
    @Slow
    @ParameterizedTest
    @MethodSource("schemes")
    void aTurbulentPlateKeepsItsFriction(Scheme scheme) {
        Solution plate =
                Solution.of(Path.of("../cases/flat-plate.toml"), 1, settings(scheme, List.of(), "mesh.level=0"));

        assertThat(plate.forces().drag()).isCloseTo(0.00286, withinPercentage(10));
    }

    private static String[] settings(Scheme scheme, List<String> flow, String last) {
        List<String> common = List.of(
                "mesh.level=-1",
                "scheme.flux=" + Choices.word(scheme.flux()),
                "scheme.limiter=" + Choices.word(scheme.limiter()));
        return Stream.of(common, flow, List.of(last)).flatMap(List::stream).toArray(String[]::new);
    }
}
