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

/** What cut cells and wall models refuse, and what they record. */
class CutFitTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cut-plate  | flow.wall-model=none                      | for RANS on cut cells
            cut-plate  | flow.equations=navier-stokes              | too coarse for a laminar layer
            cut-plate  | flow.turbulence=sst                       | must be "sa-neg" on cut cells
            cut-plate  | scheme.flux=jst                           | needs a body-fitted mesh
            cut-plate  | scheme.limiter=slip                       | needs a body-fitted mesh
            cut-plate  | solver.method=lu-sgs                      | must be "newton-krylov" on cut cells
            cut-plate  | solver.sequencing=1                       | must be 0 on cut cells
            cut-plate  | boundaries.symmetry=wall                  | cannot be made a wall
            cut-plate  | boundaries.wall={type='wall',temperature=1} | walls are adiabatic on cut cells
            cut-plate  | mesh.adapt=-1                             | a whole number from 0
            cut-bump   | mesh.angle=5                              | is for the plate
            onera-m6   | mesh.cells=cut                            | not for the wing
            naca0012   | mesh.cells=cut flow.equations=potential   | Kutta condition
            naca0012   | mesh.merge=false                          | has no effect without mesh.cells
            flat-plate | flow.wall-model=ode flow.turbulence=sst   | whose wall layer it models
            flat-plate | flow.wall-model=ode flow.wall-layer=curved | has no effect without mesh.cells
            flat-plate | scheme.limiter=lp flow.incompressible=true | for compressible flow in 2D
            """)
    void refusesWhatCannotWork(String name, String settings, String cause) {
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
