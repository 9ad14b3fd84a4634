package org.stillair.launch.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.stillair.input.InputException;

class ReferenceFileTest {
    private static final String TECPLOT = """
            TITLE = "taps"
            VARIABLES = "x/c", "alpha, deg"
            "C_p"
            ZONE T="root", I=2, F=POINT
            0.25 3 -0.5
            0.5 3 0.125
            zone, t="tip"
            0.75 3 1
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,cp\n0.25,-0.5\n0.5,0.125\n",
                "\uFEFFx;Cp\r\n0,25;-0,5\r\n\r\n0,5;0,125\r\n",
                "# Run 12, M = 0.7\n# X\tCP\n# tripped\n.25\t-5D-1\n# a remark\n5e-1\t+.125",
                "Tunnel 4\n\n  x   y   Cp\n ---  ---  ---\n0.25 9 -0.5\n0.5 9 0.125\n",
                "variables=\"x\",\"Pressure Coefficient\"\n0.25,-0.5,\n0.5,0.125,\n",
                "boundary,x,cp\n\"slat, left\",0.25,-0.5\nzone 2,0.5,0.125\n",
                "x,cp\n,\n\uff10.25,\u22120.5\n,\n0.5,0.125\n,\n",
                "x -Cp\n0.25 0.5\n0.5 -0.125\n"
            })
    void aTableIsReadAsPeopleSaveIt(String text) throws IOException {
        assertThat(read(text)).singleElement().satisfies(zone -> {
            assertThat(zone.get(Quantity.X)).containsExactly(0.25, 0.5);
            assertThat(zone.get(Quantity.CP)).containsExactly(-0.5, 0.125);
        });
    }

    @Test
    void zonesKeepTheirTitles() throws IOException {
        List<Zone> zones = read(TECPLOT);

        assertThat(zones).extracting(Zone::title).containsExactly("root", "tip");
        assertThat(zones.get(1).get(Quantity.CHORD_FRACTION)).containsExactly(0.75);
        assertThat(zones.get(1).get(Quantity.CP)).containsExactly(1);
    }

    @Test
    void theUsersNamesOverruleTheFiles() throws IOException {
        assertThat(read("# x cp\n0.5 1.25\n", "x/c", "-cp").get(0).get(Quantity.CP))
                .containsExactly(-1.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1 0.2                       | data.dat:1: the columns have no names
            variables="u","v"~0.1 0.2     | data.dat:2: the columns are [u, v], but a report plots
            x cp~0.1 0.2~0.3 oops         | data.dat:3: expected a row of numbers
            x,cp~n/a,0.2~0.3,0.4          | data.dat:2: expected a row of numbers
            x cp~0.1 0.2 0.3              | data.dat:2: this row has 3 values
            x cp~zone f=block~0.1 0.2     | data.dat:2: this zone is packed in blocks
            x cp                          | data.dat: has no rows of numbers
            """)
    void aFaultNamesItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedFileIsReadOrClearlyRefused() throws IOException {
        Random random = new Random(Long.getLong("stillair.seed", 1));
        String alphabet = "\"\n,; #=-.e1x";
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder text = new StringBuilder(TECPLOT);
            for (int edit = random.nextInt(6); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(4), String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
            }
            try {
                assertThat(read(text.toString())).isNotEmpty();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("data.dat");
            }
        }
    }

    /** The counts are those of the files' lines that hold numbers. */
    @ParameterizedTest
    @CsvSource({
        "bump-sa-cf.dat, 2, CF",
        "naca0012-ladson-forces.dat, 3, ALPHA",
        "naca4412-cp.dat, 1, CP",
        "onera-m6-forces.dat, 5, NODES",
        "onera-m6-test-2308-cp.dat, 7, CHORD_FRACTION",
        "rae2822-case6-minus-cp.dat, 1, CHORD_FRACTION",
        "rae2822-case9-cp.dat, 1, CP",
        "suddhoo-hall-exact-cp.csv, 1, X"
    })
    void publishedFilesAreReadWhole(String name, int zoneCount, Quantity quantity) throws IOException {
        Path file = Path.of(System.getProperty("stillair.root", ".."), "../shared/reference", name);
        assumeTrue(Files.exists(file), "skipped: it needs ../shared");
        long rows = Files.readAllLines(file).stream()
                .filter(line -> line.matches("\\s*[-.\\d].*"))
                .count();

        List<Zone> zones = Source.of(file).read();

        assertThat(zones).hasSize(zoneCount);
        assertThat(zones.stream().mapToLong(zone -> zone.get(quantity).length).sum())
                .isEqualTo(rows);
    }

    private List<Zone> read(String text, String... columns) throws IOException {
        return new Source(Files.writeString(folder.resolve("data.dat"), text), "data", List.of(columns)).read();
    }
}
