package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stillair.launch.casefile.Cases.MINIMAL;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.stillair.input.InputException;
import org.stillair.setup.BoundaryKind.FarField;
import org.stillair.setup.BoundaryKind.Wall;

class BoundaryOptionsTest {
    private static final List<String> NAMES = List.of("floor", "outlet", "roof", "inlet");
    private static final String VORTEX = MINIMAL.replace("\"farfield\"", "{ type = \"farfield\", vortex = true }");
    private static final String COOLED = VORTEX.replace("\"wall\"", "{ type = \"wall\", temperature = 0.5 }");
    private static final String VISCOUS = COOLED.replace("\"euler\"", "\"navier-stokes\"\nreynolds = 100");

    @Test
    void aWallTakesATemperatureAndAFarFieldAVortex() {
        assertThat(CaseFile.reread(VISCOUS, 2, NAMES).flowCase().boundaries())
                .contains(new Wall(OptionalDouble.of(0.5)), new FarField(true));
    }

    @Test
    void theyAreRefusedWhereTheyMeanNothing() {
        assertRefused(COOLED, 2, "only viscous flow conducts heat");
        assertRefused(VISCOUS.replace("temperature = 0.5", "temperature = 0"), 2, "above zero");
        assertRefused(VORTEX, 3, "cannot go with a 3D mesh");
        assertRefused(VORTEX.replace("mach = 0.5", "mach = 1.0"), 2, "ahead of a supersonic body");
        assertRefused(VORTEX.replace("\"outflow\"", "\"symmetry\""), 2, "would cancel it");
    }

    private static void assertRefused(String text, int dimension, String cause) {
        assertThatThrownBy(() -> CaseFile.reread(text, dimension, NAMES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
