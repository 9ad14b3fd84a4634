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
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.input.InputException;

class BadCaseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [flow]      | [flwo]                      | 3  | unknown section [flwo]; did you mean "flow"?
            [mesh]      | mach = 0.5~[mesh]           | 1  | keys belong in a section
            [mesh]      | format = 2~[mesh]           | 1  | format is newer than 1
            mach        | mahc                        | 5  | unknown key flow.mahc; did you mean "mach"?
            "euler"     | "eular"                     | 4  | did you mean "euler"?
            "euler"     | euler                       | 4  | words and paths need quotes
            "euler"     | "rans"                      | 3  | flow.reynolds is missing
            0.5         | "0.5"                       | 5  | flow.mach must be a number above zero, not "0.5"
            0.5         | -0.5                        | 5  | above zero, not -0.5
            0.5         | nan                         | 5  | not NaN
            0.5         | inf                         | 5  | not Infinity
            0.5         | 0.5~mach = 0.6              | 6  | mach previously defined
            mach = 0.5  | ''                          | 3  | flow.mach is missing
            square      | circle                      | 2  | there is no file
            su2"        | su2"~level = 2              | 3  | mesh.level is for a generated mesh
            floor       | flor                        | 7  | no boundary "flor"; did you mean "floor"?
            "wall"      | "wall"~FLOOR = "symmetry"   | 8  | "floor" has a second entry
            "wall"      | "wal"                       | 7  | did you mean "wall"?
            "wall"      | { type = "wall", mach = 1 } | 7  | unknown key boundaries.floor.mach
            roof        | #                           | 6  | leaves out the mesh's "roof"
            "inflow"    | "inflow"~[reference]~up="z" | 12 | must be "y" on a 2D mesh
            """)
    void aFaultInTheFileNamesItsLine(String good, String bad, int line, String cause) {
        Path file = save(folder, MINIMAL.replace(good, bad.replace('~', '\n')));

        assertThatThrownBy(() -> load(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":" + line + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alpha=3                            | expected section.key=value
            flow.alpha                         | expected section.key=value
            flow.alpha=                        | expected section.key=value
            flow.alpha=2,5                     | not "2,5"
            flow.mach.x=1                      | has no keys of its own
            solvr.tolerance=1e-6               | did you mean "solver"?
            solver.max_iterations=5            | did you mean "max-iterations"?
            solver.max-iterations=2.5          | a whole number
            solver.tolerance=0                 | between 0 and 1
            reference.area=0                   | above zero
            reference.moment-center=[1]        | two or three
            boundaries.rooof=wall              | did you mean "roof"?
            boundaries.outlet.pressure=-1      | above zero
            mesh.airfoil=naca1                 | mesh.airfoil
            mesh.angle=15                      | has no effect without mesh.cells
            flow.beta=5                        | has no effect without flow.incompressible
            flow.wall-layer=curved             | has no effect without flow.wall-model
            solver.cycle=w                     | has no effect without a time-marching method
            """)
    void aFaultInAnOverrideNamesTheOption(String override, String cause) {
        Path file = save(folder, MINIMAL);

        assertThatThrownBy(() -> load(file, override))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--set " + override + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aMeshIsNotTakenForACase() {
        assertThatThrownBy(() -> load(Cases.SAMPLES.resolve("square.su2"))).hasMessageContaining("this is a mesh");
    }

    @Test
    void aNameThatFitsTwoBoundariesIsRefused() {
        assertThatThrownBy(() -> CaseFile.reread(MINIMAL, 2, List.of("Floor", "FLOOR")))
                .hasMessageContaining("it could mean any of \"Floor\", \"FLOOR\"");
    }

    @Test
    void aGarbledFileIsReadOrRefusedPlainly() throws IOException {
        String sample = Files.readString(Cases.SAMPLES.resolve("format-1.toml"));
        String noise = "[]{}=.,\"'\\#\n -+e019aT:_\0";
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder text = new StringBuilder(sample);
            int at = random.nextInt(sample.length());
            text.replace(at, at + random.nextInt(3), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            Path file = save(folder, text.toString());
            try {
                load(file);
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(250);
    }
}
