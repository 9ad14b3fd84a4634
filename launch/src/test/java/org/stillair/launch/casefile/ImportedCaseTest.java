package org.stillair.launch.casefile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;
import org.stillair.mesh.SharedFiles;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.FlowCase;

class ImportedCaseTest {
    /** For the sample mesh. Tests count its lines. */
    private static final String DUCT = """
            % A duct
            SOLVER= EULER
            MACH_NUMBER= 0.2
            FREESTREAM_TEMPERATURE= 300.0
            MESH_FILENAME= square.su2
            MARKER_EULER= ( floor, roof )
            MARKER_MONITORING= ( floor )
            MARKER_INLET= ( inlet, 302.4, 117691.7874, 1.0, 0.0, 0.0 )
            MARKER_OUTLET= ( outlet, 114455.0 )
            CFL_NUMBER= 10
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"naca0012-euler", "rae2822", "naca0012-rans", "m6-euler", "m6-rans-coarse", "m6-rans", "30p30n"})
    void eachOfThePeersGivesTheFlowOfOurCase(String name) throws IOException {
        Path config = SharedFiles.find("peer/" + name + ".cfg");
        Path ours = SharedFiles.find("cases/" + name + ".toml");
        String text = Files.readString(ours);
        List<String> names = Pattern.compile("(?m)^(\\w+) = \"(wall|farfield|symmetry)\"")
                .matcher(text)
                .results()
                .map(line -> line.group(1))
                .toList();
        int dimension = name.startsWith("m6") ? 3 : 2;
        FlowCase expected = CaseFile.reread(text, dimension, names).flowCase();
        FlowCase imported = CaseFile.reread(new ImportedCase(config).toToml(), dimension, names)
                .flowCase();
        // The peer needs a limiter on this case, which ours does without.
        String[] ignored = name.equals("naca0012-rans") ? new String[] {"scheme.limiter"} : new String[0];
        assertThat(imported).usingRecursiveComparison().ignoringFields(ignored).isEqualTo(expected);
    }

    @Test
    void theConfigurationAndItsImportAreOneCase() throws IOException {
        Path config = save(DUCT);
        String toml = new ImportedCase(config).toToml();
        assertThat(toml).contains("# Ignored:\n#   CFL_NUMBER\n");
        Case direct = Cases.load(config);
        assertThat(Cases.load(Cases.save(folder, toml)).toml()).isEqualTo(direct.toml());
        assertThat(direct.boundaryTypes()).containsExactlyInAnyOrder("wall", "slip-wall", "inflow", "outflow");
        assertThat(direct.flowCase().reference().momentCenter()).containsExactly(0, 0, 0);
        assertThat(Cases.load(config, "flow.alpha=2").flowCase().flow().alpha()).isEqualTo(2);
    }

    /** NASA's flat plate has the ratios 1.02828, 1.008 and 1, which SU2's own case of it gives in these SI units. */
    @Test
    void inletsAndOutletsBecomeRatiosToTheStreamThatTheReynoldsNumberImplies() throws IOException {
        String viscous = DUCT.replace("= EULER", "= RANS\nKIND_TURB_MODEL= SA\nREYNOLDS_NUMBER= 5e6");
        for (BoundaryKind kind : Cases.load(save(viscous)).flowCase().boundaries()) {
            if (kind instanceof BoundaryKind.Inflow inflow) {
                assertThat(inflow.totalPressure()).isCloseTo(1.02828, within(1e-4));
                assertThat(inflow.totalTemperature()).isCloseTo(1.008, within(1e-9));
            } else if (kind instanceof BoundaryKind.Outflow outflow) {
                assertThat(outflow.pressure()).isCloseTo(1, within(1e-4));
            }
        }
        String byPressure =
                viscous.replace("REYNOLDS_NUMBER= 5e6", "INIT_OPTION= TD_CONDITIONS\nFREESTREAM_PRESSURE= 114455");
        assertThat(Cases.load(save(byPressure)).flowCase().flow().unitReynolds())
                .isCloseTo(5e6, withinPercentage(0.01));
    }

    @Test
    void anUpwindFluxIsKept() throws IOException {
        assertThat(Cases.load(save(DUCT + "CONV_NUM_METHOD_FLOW= HLLC\n")).toml())
                .contains("flux = \"hllc\"");
    }

    @Test
    void whatWillDifferIsSaid() throws IOException {
        String text = DUCT.replace("= EULER", "= NAVIER_STOKES\nREYNOLDS_NUMBER= 100\nCONV_NUM_METHOD_FLOW= JST")
                .replace(
                        "MARKER_EULER= ( floor, roof )", "MARKER_HEATFLUX= (floor, 0)\nMARKER_ISOTHERMAL= (roof, 450)");
        Case solved = Cases.load(save(text + "FIXED_CL_MODE= YES\nTARGET_CL= 0.3\n"));
        assertThat(String.join("\n", solved.notes())).contains("JST", "the totals include 'roof'");
        assertThat(solved.toml()).contains("temperature = 1.5", "lift = 0.3");
    }

    @Test
    void optionsThatTheEquationsNeverReadAreNoReasonToRefuse() throws IOException {
        String leftOver = """
                VISCOSITY_MODEL= CONSTANT_VISCOSITY
                KIND_TRANS_MODEL= LM
                MARKER_WALL_FUNCTIONS= ( floor, STANDARD_WALL_FUNCTION )
                WALL_ROUGHNESS= ( \\
                    floor, 1e-4
                )
                """;
        String clean = Cases.load(save(DUCT)).toml();
        assertThat(Cases.load(save(DUCT + leftOver)).toml()).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VISCOSITY_MODEL= %s                                          | SUTHERLAND       | CONSTANT_VISCOSITY
            WALL_ROUGHNESS= ( floor, 0, roof, %s )                       | 0.0              | 1e-4
            MARKER_WALL_FUNCTIONS= ( floor, NO_WALL_FUNCTION, roof, %s ) | NO_WALL_FUNCTION | STANDARD_WALL_FUNCTION
            SA_OPTIONS= NEGATIVE, %s                                     | EXPERIMENTAL     | QCR2000
            """)
    void inTurbulentFlowOnlyTheValuesThatChangeItAreRefused(String option, String idle, String active)
            throws IOException {
        String turbulent = DUCT.replace("= EULER", "= RANS\nKIND_TURB_MODEL= SA\nREYNOLDS_NUMBER= 5e6");
        String clean = Cases.load(save(turbulent)).toml();
        assertThat(Cases.load(save(turbulent + option.formatted(idle))).toml()).isEqualTo(clean);
        assertThatThrownBy(() -> Cases.load(save(turbulent + option.formatted(active))))
                .hasMessageContainingAll(":13: ", "which Stillair lacks");
    }

    @Test
    void anAreaOfZeroIsThatOfTheMonitoredWallsSeenFromAbove() throws IOException {
        Files.writeString(
                folder.resolve("long.su2"),
                Files.readString(Cases.SAMPLES.resolve("square.su2")).replaceAll("(?m)^1 ([01])$", "3 $1"));
        String text = DUCT.replace("square", "long") + "REF_AREA= 0\n";
        assertThat(Cases.load(save(text)).flowCase().reference().area()).isEqualTo(3);
        assertThatThrownBy(() -> Cases.load(save(text.replace("( floor )", "( roof )"))))
                .hasMessageContainingAll(":11: REF_AREA is 0", "they have none");
        assertThatThrownBy(() -> new ImportedCase(save(text.replace("long", "absent"))))
                .hasMessageContainingAll(":11: REF_AREA is 0", "no mesh");
    }

    /** NASA gives the planform's area, which the peer's configuration states. */
    @Test
    void theProjectedAreaOfTheM6IsItsPlanform() throws IOException {
        String text = Files.readString(SharedFiles.find("peer/m6-rans-coarse.cfg"))
                .replace(
                        "mesh.su2",
                        SharedFiles.find("meshes/m6-rans-coarse.su2.gz").toString());
        Case solved = Cases.load(save(text.replace("REF_AREA= 1.15315084119231", "REF_AREA= 0")));
        assertThat(solved.flowCase().reference().area()).isCloseTo(1.15315, withinPercentage(2));
        assertThat(solved.notes()).anyMatch(note -> note.contains("projected area"));
    }

    @Test
    void itMayBeSavedAsPeopleDo() throws IOException {
        String clean = Cases.load(save(DUCT)).toml();
        String text = DUCT.replace("0.2", "2.0D-01 % slow")
                .replace("300.0", "300.0  # warm")
                .replace("SOLVER= EULER", "\n\tsolver\t=\teuler")
                .replace("( floor, roof )", "(FLOOR; \\\n \"Roof\")")
                .replace("\n", "\r\n");
        assertThat(Cases.load(Files.write(folder.resolve("DUCT.CFG"), text.getBytes(UTF_16)))
                        .toml())
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SOLVER= EULER    | SOLVER= INC_RANS              | :2: SOLVER is incompressible flow, which is not imported
            CFL_NUMBER= 10   | TIME_DOMAIN= YES              | :10: TIME_DOMAIN= YES needs unsteady flow
            CFL_NUMBER= 10   | SIDESLIP_ANGLE= 2             | :10: SIDESLIP_ANGLE= 2 needs sideslip
            CFL_NUMBER= 10   | GAMMA_VALUE= 1.3              | :10: GAMMA_VALUE= 1.3 needs a gas other than air
            CFL_NUMBER= 10   | MARKER_PERIODIC= (a, b)       | :10: MARKER_PERIODIC= (a, b) needs this kind of boundary
            CFL_NUMBER= 10   | MARKER_HEATFLUX= (a, 5)       | :10: MARKER_HEATFLUX= (a, 5) needs a wall with a given heat
            CFL_NUMBER= 10   | MARKER_FAR= (roof)            | :10: MARKER_FAR gives 'roof' a second boundary condition
            CFL_NUMBER= 10   | MARKER_FAR= (rof)             | :10: the mesh has no boundary "rof"
            CFL_NUMBER= 10   | MACH_NUMBER= 0.3              | :10: MACH_NUMBER is given a second time, after line 3
            CFL_NUMBER= 10   | INLET_TYPE= MASS_FLOW         | :10: INLET_TYPE= MASS_FLOW needs an inlet other than
            CFL_NUMBER= 10   | AOA= 5                        | needs an inlet at an angle to the free stream
            CFL_NUMBER= 10   | [flow]                        | :10: expected NAME= value
            0.2              | 0,2                           | :3: MACH_NUMBER has '0,2' where a finite number belongs
            ( floor, roof )  | ( floor )                     | no marker names the mesh's "roof"
            square           | circle                        | :5: mesh.file: there is no file
            """)
    void refusesWithTheLineAndTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> Cases.load(save(DUCT.replace(good, bad))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void damageGivesACaseOrAClearError() throws IOException {
        Random random = new Random(4);
        String likely = "0123456789 \n-.eD=%(),;\\\"[]{}#'\0";
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            boolean su2 = trial % 2 == 0;
            StringBuilder text = new StringBuilder(su2 ? DUCT : Cases.MINIMAL);
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(likely.charAt(random.nextInt(likely.length()))));
            }
            Path file = su2 ? save(text.toString()) : Cases.save(folder, text.toString());
            try {
                assertThat(Cases.load(file).flowCase().boundaries()).hasSize(4);
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(folder.toString());
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 999);
    }

    private Path save(String text) throws IOException {
        return Files.writeString(Cases.save(folder, "").resolveSibling("duct.cfg"), text);
    }
}
