package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stillair.launch.casefile.Cases.load;
import static org.stillair.launch.casefile.Cases.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;

class MarchingKeysTest {
    private static final String AIRFOIL = """
            [mesh]
            generate = "airfoil"
            airfoil = "naca0012"
            level = -2
            [flow]
            equations = "euler"
            mach = 0.5
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method=sgs enthalpy-damping=0.1 | has no effect without method = "runge-kutta"
            method=runge-kutta stages=two | must be one of: classical, four-two, five-three
            method=rk-sgs stages=five-three | must be one of: two, three
            method=backward-euler product=exact | has no effect without linear-solver = "gmres"
            method=backward-euler linear-solver=gmres sweeps=3 | has no effect without
            method=backward-euler loose-turbulence=true | a turbulence model with equations of its own
            end-time=2 | has no effect without time-step
            """)
    void aKeyThatTheMethodWouldIgnoreIsRefused(String settings, String reason) {
        String[] overrides = Arrays.stream(settings.split(" "))
                .map(setting -> setting.matches("\\w+\\..*") ? setting : "solver." + setting)
                .toArray(String[]::new);
        assertThatThrownBy(() -> load(save(folder, AIRFOIL), overrides))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--set " + overrides[overrides.length - 1] + ": ")
                .hasMessageContaining(reason);
    }

    @Test
    void adiNamesACellThatHasNoGridLines() throws IOException {
        Files.writeString(folder.resolve("triangle.su2"), """
                NDIME= 2
                NELEM= 1
                5 0 1 2
                NPOIN= 3
                0 0
                3 0
                0 3
                NMARK= 1
                MARKER_TAG= all
                MARKER_ELEMS= 3
                3 0 1
                3 1 2
                3 2 0
                """);
        Path file = save(folder, """
                [solver]
                method = "adi"
                [mesh]
                file = "triangle.su2"
                [flow]
                equations = "euler"
                mach = 0.5
                [boundaries]
                all = "farfield"
                """);
        assertThatThrownBy(() -> load(file))
                .hasMessageContainingAll(file + ":2", "needs grid lines", "a triangle at (1");
    }

    @Test
    void anUnsteadyRunMustSayWhereItEnds() {
        assertThatThrownBy(() -> load(save(folder, AIRFOIL), "solver.time-step=0.1"))
                .hasMessageContaining("solver.end-time is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"backward-euler", "runge-kutta", "lu-sgs", "sgs", "rk-sgs"})
    void theCaseAsSolvedRepeatsTheRun(String method) {
        Case solved =
                load(save(folder, AIRFOIL), "solver.method=" + method, "solver.time-step=0.5", "solver.end-time=2");
        assertThat(load(save(folder, solved.toml())).settings()).isEqualTo(solved.settings());
    }
}
