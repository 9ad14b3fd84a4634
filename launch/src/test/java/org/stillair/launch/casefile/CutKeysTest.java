package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;

/** The keys of cut cells, and what they record. */
class CutKeysTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cut-plate  | mesh.adapt=-1                             | a whole number from 0
            cut-bump   | mesh.angle=5                              | is for the plate
            naca0012   | mesh.merge=false                          | has no effect without mesh.cells
            flat-plate | flow.wall-model=ode flow.wall-layer=curved | has no effect without mesh.cells
            """)
    void refusesAKeyThatIsOutOfPlace(String name, String settings, String cause) {
        assertThatThrownBy(() -> {
                    CaseFile file = shipped(name, settings);
                    file.on(file.loadMesh());
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut-plate", "cut-plate-15", "cut-bump"})
    void theCaseAsSolvedHasTheSameCellsAndFlow(String name) {
        CaseFile file = shipped(name, "flow.reynolds=1e5");
        CaseMesh mesh = file.loadMesh();
        Case solved = file.on(mesh);

        CaseFile again = CaseFile.read(Cases.save(folder, solved.toml()), List.of());

        assertThat(again.loadMesh().mesh().points()).isEqualTo(mesh.mesh().points());
        assertThat(again.on(mesh).flowCase().flow()).isEqualTo(solved.flowCase().flow());
    }

    /** Block files know their mesh by this. */
    @Test
    void aBodyFittedRecipeNamesNoKeyOfCutCells() {
        assertThat(shipped("flat-plate", "flow.reynolds=1e5").meshSource().recipe())
                .isEqualTo("generate = \"plate\", level = -1, cells = \"body-fitted\", Reynolds number 100000.0");
    }

    private static CaseFile shipped(String name, String settings) {
        return CaseFile.read(Path.of("..", "cases", name + ".toml"), List.of(("mesh.level=-1 " + settings).split(" ")));
    }
}
