package org.stillair.cases.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.cases.Meshes;
import org.stillair.cases.structured.Airfoil;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/** A bar stands for the end of a line. */
class CoordinatesFileTest {
    private static final String SELIG = "1 0.01|0.5 0.08|0.1 0.05|0 0|0.1 -0.03|0.5 -0.04|1 -0.01";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                SELIG,
                "2412 modified, 12% thick||" + SELIG + " # the end|",
                "7|" + SELIG,
                "NACA 0012|thickness 0.12|" + SELIG,
                SELIG + "|1 0|1 0.01",
                "1 -0.01|0.5 -0.04|0.1 -0.03|0 0|0 0|0.1 0.05|0.5 0.08|1 0.01",
                "Lednicer|4. 4.||0 0|0.1 0.05|0.5 0.08|1 0.01||0 0|0.1 -0.03|0.5 -0.04|1 -0.01",
                "upper|1 0.01|0.5 0.08|0.1 0.05|0 0|lower|1 -0.01|0.5 -0.04|0.1 -0.03|0 0",
                "0 0|0.1 0.05|0.5 0.08|1 0.01|1 -0.01|0.5 -0.04|0.1 -0.03|0 0",
                "x,y|1,0.01|0.5,0.08|0.1, 0.05|0,0|0.1,-0.03|\"0.5\",\"-0.04\"|1,-0.01",
                "\ufeffx;y\r|1;0,01\r|0,5;0,08\r|0,1;0,05\r|0;0\r|0,1;-0,03\r|0,5;-0,04\r|1;-0,01",
                "1 0 1D-2|.5 0 .08|.1 0 .05|0 0 0|.1 0 -.03|.5 0 -.04|1. 0 -1e-2",
                "1 1 0.01|2 0.5 0.08|3 0.1 0.05|4 0 0|5 0.1 -0.03|6 0.5 -0.04|7 1 -0.01",
                "100 1|50 8|10 5|0 0|10 -3|50 -4|100 -1"
            })
    void readsTheSameSectionHoweverItIsListed(String text) throws IOException {
        assertThat(CoordinatesFile.read(write(text)))
                .isEqualTo(new Surfaces(
                        List.of(
                                Vector3.ZERO,
                                new Vector3(0.1, 0.05, 0),
                                new Vector3(0.5, 0.08, 0),
                                new Vector3(1, 0.01, 0)),
                        List.of(
                                Vector3.ZERO,
                                new Vector3(0.1, -0.03, 0),
                                new Vector3(0.5, -0.04, 0),
                                new Vector3(1, -0.01, 0))));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            title only                                 => : an airfoil needs from 4
            1 0|0.5 0.1|0 0|0.5 nan|1 0                => :4: expected x and y as finite numbers
            x y|n/a 0.001|0.5 0.1|0 0|0.5 -0.1|1 0     => :2: expected x and y as finite numbers
            x,y|n/a,0.0|0.5,0.1|0,0|0.5,-0.1|1,0       => :2: expected x and y as finite numbers
            x,y|about 1,0|0.5,0.1|0,0|0.5,-0.1|1,0     => :2: expected x and y as finite numbers
            1,0|#DIV/0!,0.1|0.1,0.1|0,0|0.5,-0.1|1,0   => :2: expected x and y as finite numbers
            1 0|0.5 0.1|0 0|0.5|1 0                    => :4: expected 2 numbers but found 1
            1 0 0|0.5 0.1 3|0 0 0|0.5 -0.1 2|1 0 0     => :1: cannot tell which of 3 columns
            0 0|0.1 0.03|0.5 0.05|1 0                  => : the file holds only one surface
            1 0|0.5 0.1|0 0|0.2 -0.1|0.6 -0.1          => : one surface stops at 60%
            0 1|0.1 0.5|0 0|-0.1 0.5|0 1               => : the section is taller than it is long
            """)
    void namesTheFileTheLineAndTheCause(String text, String message) throws IOException {
        Path file = write(text);
        assertThatThrownBy(() -> CoordinatesFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + message);
    }

    @Test
    void damageGivesAMeshOrAClearError() throws IOException {
        Random random = new Random(13);
        String likely = "0123456789 |-.,;e";
        for (int trial = 0; trial < 800; trial++) {
            char[] text = SELIG.toCharArray();
            for (int change = random.nextInt(3); change >= 0; change--) {
                text[random.nextInt(text.length)] = likely.charAt(random.nextInt(likely.length()));
            }
            Path file = write(new String(text));
            try {
                assertThat(new Airfoil(new Section.Coordinates(file), -2)
                                .generate(Meshes.TURBULENT)
                                .mesh()
                                .points())
                        .doesNotContain(Double.NaN);
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file + ":");
            }
        }
    }

    private Path write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "section", ".dat"), text.replace('|', '\n'));
    }
}
