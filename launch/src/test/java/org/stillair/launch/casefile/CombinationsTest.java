package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stillair.launch.casefile.Cases.MINIMAL;
import static org.stillair.launch.casefile.Cases.load;
import static org.stillair.launch.casefile.Cases.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.Combinations.Rule;

/** Each rule, for each pair of its features. That all else solves is for PairwiseTest to show. */
class CombinationsTest {
    private static final String PLATE = """
            [mesh]
            generate = "plate"
            level = -2
            [flow]
            equations = "euler"
            mach = 0.5
            reynolds = 1e5
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> pairs() {
        return Combinations.RULES.stream()
                .flatMap(rule -> rule.these().stream()
                        .flatMap(one -> rule.those().stream().map(other -> Arguments.of(one, other, rule.reason()))));
    }

    @ParameterizedTest(name = "{0} with {1}")
    @MethodSource("pairs")
    void eachOfAPairIsAcceptedAloneAndTheTwoAreRefused(Feature one, Feature other, String reason) {
        CaseFile.read(save(folder, PLATE), options(settingsOf(one)));
        Path file = save(folder, other == Feature.MESH_FILE ? MINIMAL : PLATE);
        CaseFile.read(file, options(settingsOf(other)));

        String both = settingsOf(one) + " " + settingsOf(other) + completion(one, other);
        assertThatThrownBy(() -> load(file, options(both).toArray(String[]::new)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(" cannot go with ")
                .hasMessageEndingWith(reason);
    }

    @Test
    void aRefusalQuotesBothSettingsAtTheLineOfTheFirstBeforeTheMeshIsRead() throws IOException {
        Path file = save(folder, MINIMAL + "[solver]\nmethod = \"sgs\"\n");
        Files.writeString(folder.resolve("square.su2"), "no mesh");

        assertThatThrownBy(() -> load(file, "flow.equations=potential"))
                .hasMessageStartingWith(
                        file + ":12: solver.method = \"sgs\" cannot go with flow.equations = \"potential\": ");
    }

    @Test
    void theManualHasARowForEachRule() throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("../docs/combinations.md")).stream()
                .dropWhile(line -> !line.startsWith("| this |"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> line.split("\\s*\\|\\s*", -1))
                .toList();

        assertThat(rows)
                .map(cells -> cells[3].replace('`', '"'))
                .containsExactlyElementsOf(
                        Combinations.RULES.stream().map(Rule::reason).toList());
        assertThat(rows).zipSatisfy(Combinations.RULES, (cells, rule) -> {
            assertThat(cells[1].split("; ", -1)).hasSameSizeAs(rule.these());
            assertThat(cells[2].split("; ", -1)).hasSameSizeAs(rule.those());
        });
    }

    /** What gives the inviscid plate a feature. */
    private static String settingsOf(Feature feature) {
        return switch (feature) {
            case MESH_FILE, INVISCID, NEWTON_KRYLOV, SYMMETRY_PLANE, FLUX_THAT_ALTERS_ENTHALPY -> "";
            case CUT_CELLS -> "mesh.cells=cut";
            case THREE_DIMENSIONS -> "mesh.generate=wing mesh.airfoil=naca0012 mesh.level=-1";
            case NO_GRID_LINES -> "mesh.generate=airfoil mesh.airfoil=naca0012 mesh.grid=hybrid";
            case POTENTIAL -> "flow.equations=potential";
            case COUPLED -> "flow.equations=euler-potential";
            case NO_PRECONDITIONER -> "solver.preconditioner=none";
            case VISCOUS, LAMINAR -> "flow.equations=navier-stokes";
            case INCOMPRESSIBLE -> "flow.incompressible=true";
            case SUPERSONIC -> "flow.mach=1";
            case TARGET_LIFT -> "flow.lift=0.3";
            case RESOLVED_SUBLAYER -> "flow.equations=rans";
            case WALL_MODEL -> "flow.equations=rans flow.wall-model=ode";
            case POSITIVE_TURBULENCE -> "flow.equations=rans flow.wall-model=ode flow.turbulence=sa";
            case OTHER_THAN_SPALART_ALLMARAS -> "flow.equations=rans flow.turbulence=sst";
            case WALL_TEMPERATURE -> "flow.equations=rans boundaries.wall={type=wall,temperature=1.1}";
            case VORTEX -> "boundaries.top={type=farfield,vortex=true}";
            case OWN_BOUNDARY_VALUES -> "boundaries.outlet={type=outflow,pressure=0.9}";
            case OTHER_TOTAL_TEMPERATURE -> "boundaries.inlet={type=inflow,total-temperature=1.2}";
            case CHANGED_WALL -> "flow.equations=rans flow.wall-model=ode boundaries.symmetry=wall";
            case NO_WAY_IN -> "boundaries.inlet=wall boundaries.top=wall";
            case GAS_FLUX -> "scheme.flux=hllc";
            case CENTRAL_FLUX -> "scheme.flux=jst";
            case SLIP_LIMITER -> "scheme.limiter=slip";
            case LP_LIMITER -> "scheme.limiter=lp";
            case MARCHING -> "solver.method=sgs";
            case ADI -> "solver.method=adi";
            case MULTIGRID -> "solver.method=sgs solver.multigrid-levels=3";
            case SEQUENCING -> "solver.sequencing=1";
            case HOMOTOPY -> "solver.startup=homotopy";
            case FIXED_SCHEDULE -> "solver.schedule=fixed";
            case UNSTEADY -> "solver.time-step=1 solver.end-time=2";
            case ENTHALPY_DAMPING -> "solver.method=runge-kutta scheme.flux=jst solver.enthalpy-damping=0.1";
            case VAN_LEER_LEE_ROE -> "solver.method=runge-kutta solver.local-preconditioner=van-leer-lee-roe";
        };
    }

    /** Takes back what the first feature needed in order to stand alone, where that hides the second. */
    private static String completion(Feature one, Feature other) {
        return switch (other) {
            case INVISCID -> " flow.equations=euler";
            case NEWTON_KRYLOV -> " solver.method=newton-krylov";
            case FLUX_THAT_ALTERS_ENTHALPY -> " scheme.flux=roe";
            case INCOMPRESSIBLE -> one == Feature.ENTHALPY_DAMPING ? " scheme.flux=roe" : "";
            default -> "";
        };
    }

    private static List<String> options(String settings) {
        return Stream.of(settings.split(" ")).filter(word -> !word.isEmpty()).toList();
    }
}
