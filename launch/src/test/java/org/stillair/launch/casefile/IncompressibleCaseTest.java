package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stillair.launch.casefile.Cases.MINIMAL;
import static org.stillair.launch.casefile.Cases.load;
import static org.stillair.launch.casefile.Cases.save;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.input.InputException;
import org.stillair.setup.Flow;

class IncompressibleCaseTest {
    private static final String LIQUID = MINIMAL.replace("mach = 0.5", "incompressible = true");

    @TempDir
    Path folder;

    @Test
    void itHasOneUnknownFewerAndRepeatsAsSolved() {
        Case solved = load(save(folder, LIQUID));

        Flow flow = solved.flowCase().flow();
        assertThat(flow.beta()).hasValue(10);
        assertThat(flow.unknowns(2)).isEqualTo(3);
        assertThat(load(save(folder, solved.toml())).toml()).isEqualTo(solved.toml());
    }

    @Test
    void anOptionChangesTheMediumEitherWay() {
        Case liquid = load(save(folder, MINIMAL), "flow.incompressible=true");
        Case gas = load(save(folder, liquid.toml()), "flow.incompressible=false", "flow.mach=0.2");

        assertThat(liquid.flowCase().flow().mach()).isZero();
        assertThat(gas.flowCase().flow().beta()).isEmpty();
    }

    @Test
    void aFileCannotAskForBothMedia() {
        Path file = save(folder, MINIMAL.replace("mach = 0.5", "mach = 0.5\nincompressible = true"));

        assertThatThrownBy(() -> load(file)).hasMessageContaining(":5: flow.mach cannot be given together with");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow.mach=0.1                        | cannot be given together with flow.incompressible
            flow.beta=0                          | from 0.1 to 1000
            """)
    void aMachNumberOrABadBetaIsRefused(String override, String cause) {
        Path file = save(folder, LIQUID);

        assertThatThrownBy(() -> load(file, "flow.equations=navier-stokes", "flow.reynolds=100", override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
