package org.stillair.launch.casefile;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.stillair.launch.casefile.Cases.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * docs/case-file.md has exactly the keys and choices that the code reads, and its plain defaults. The code is asked as a
 * user would ask it: an error lists what was expected, and the case as solved has the defaults.
 */
class KeyReferenceTest {
    private static final String UNKNOWN = "zzzzzzzzzzzzzzzzzzzz";
    private static final String EXPECTED = "expected one of: ";
    private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");
    private static final Pattern PLAIN = Pattern.compile("`[^`]+`|[-0-9.e]+");

    private static final String PLATE = """
            [mesh]
            generate = "plate"
            [flow]
            equations = "rans"
            mach = 0.5
            reynolds = 1e5
            """;

    /** Between them these cases use every key that has a plain default. */
    private static final List<String> VARIANTS = List.of(
            "flow.incompressible=true",
            "mesh.cells=cut flow.wall-model=ode",
            "mesh.generate=wing mesh.airfoil=naca0012",
            "solver.schedule=fixed",
            "solver.method=runge-kutta",
            "solver.method=backward-euler",
            "solver.method=backward-euler solver.linear-solver=gmres");

    /** The case as solved leaves these out unless they are given, since block files know their mesh by its keys. */
    private static final Set<String> UNRECORDED = Set.of("join", "coarse-levels");

    @TempDir
    Path folder;

    /** The first three cells of a row. */
    private record Row(String key, String values, String fallback) {}

    @Test
    void eachSectionHasAHeading() throws IOException {
        Path file = save(folder, PLATE + "[" + UNKNOWN + "]\n");
        Stream<String> headings = page().stream()
                .filter(line -> line.matches("## `\\[.*]`"))
                .map(line -> line.replaceAll("[#` \\[\\]]", ""));

        assertThat(Stream.concat(headings, Stream.of("format"))).containsExactlyInAnyOrderElementsOf(expected(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `[mesh]`         | mesh.%s=1
            `[flow]`         | flow.%s=1
            `[reference]`    | reference.%s=1
            `[scheme]`       | scheme.%s=1
            `[solver]`       | solver.%s=1
            `[euler-region]` | euler-region.%s=1
            `[report]`       | report.%s=1
            An element       | mesh.airfoil={name=flap,%s=1}
            A CST section    | mesh.airfoil={%s=1}
            A file of data   | report.compare={%s=1}
            """)
    void eachTableHasTheKeysThatAreRead(String heading, String option) throws IOException {
        List<String> known = expected(save(folder, PLATE), option.formatted(UNKNOWN));

        assertThat(rows(heading)).map(Row::key).containsExactlyInAnyOrderElementsOf(known);
    }

    @Test
    void eachTypeOfBoundaryHasItsKeys() throws IOException {
        Path file = save(folder, PLATE);
        List<Row> types = rows("`[boundaries]`");

        assertThat(types)
                .map(Row::key)
                .containsExactlyInAnyOrderElementsOf(expected(file, "boundaries.top=" + UNKNOWN));
        for (Row type : types) {
            assertThat(quoted("`type` " + type.values))
                    .containsExactlyElementsOf(
                            expected(file, "boundaries.top={type=%s,%s=1}".formatted(type.key, UNKNOWN)));
        }
    }

    @ParameterizedTest
    @CsvSource({"mesh", "flow", "reference", "scheme", "solver"})
    void eachKeyHasItsChoicesAndItsDefault(String section) throws IOException {
        Path file = save(folder, PLATE);
        Map<String, TomlTable> cases =
                VARIANTS.stream().collect(toMap(variant -> variant, variant -> solved(file, variant)));
        for (Row row : rows("`[" + section + "]`")) {
            String key = section + "." + row.key;
            assertThat(quoted(row.values))
                    .as(key)
                    .containsExactlyInAnyOrderElementsOf(expected(file, key + "=" + UNKNOWN));
            if (PLAIN.matcher(row.fallback).matches() && !UNRECORDED.contains(row.key)) {
                Stream<String> silent = VARIANTS.stream().filter(variant -> !variant.contains(key + "="));
                assertThat(silent.map(variant -> cases.get(variant).get(key)).filter(Objects::nonNull))
                        .as(key)
                        .isNotEmpty()
                        .allSatisfy(value -> assertIsWritten(value, row.fallback));
            }
        }
    }

    @Test
    void anElementHasItsDefaults() throws IOException {
        TomlTable element = solved(save(folder, PLATE), "mesh.generate=airfoil mesh.airfoil={section=naca0012}")
                .getArrayOrEmpty("mesh.airfoil")
                .getTable(0);

        assertThat(rows("An element"))
                .filteredOn(row -> PLAIN.matcher(row.fallback).matches())
                .isNotEmpty()
                .allSatisfy(row -> assertIsWritten(element.get(row.key), row.fallback));
    }

    private static void assertIsWritten(@Nullable Object value, String cell) {
        String text = cell.replace("`", "");
        if (value instanceof Number number) {
            assertThat(number.doubleValue()).isEqualTo(Double.parseDouble(text));
        } else if (value instanceof TomlArray array) {
            assertThat(array.toList().toString().replace(".0", "")).isEqualTo(text);
        } else {
            assertThat(String.valueOf(value)).isEqualTo(text);
        }
    }

    private static TomlTable solved(Path file, String options) {
        CaseFile caseFile = CaseFile.read(file, List.of(options.split(" ")));
        return Toml.parse(caseFile.onOutline(2, List.of(), Map.of()).toml());
    }

    /** What the error says that it expected in place of an unknown word; nothing for a key that takes no choice. */
    private static List<String> expected(Path file, String... options) {
        String message = catchThrowable(
                        () -> CaseFile.read(file, List.of(options)).meshSource())
                .getMessage();
        int at = message.indexOf(EXPECTED);
        return at < 0
                ? List.of()
                : List.of(message.substring(at + EXPECTED.length()).split(", "));
    }

    /** The rows whose first cell is a key, from a heading to the next. */
    private static List<Row> rows(String heading) throws IOException {
        List<Row> rows = new ArrayList<>();
        String current = "";
        for (String line : page()) {
            if (line.startsWith("##")) {
                current = line.replaceFirst("#+ ", "");
            } else if (line.startsWith("| `") && current.equals(heading)) {
                String[] cells = line.split("\\s*\\|\\s*", -1);
                rows.add(new Row(cells[1].replace("`", ""), cells[2], cells[3]));
            }
        }
        return rows;
    }

    private static List<String> page() throws IOException {
        return Files.readAllLines(Path.of("../docs/case-file.md"));
    }

    private static List<String> quoted(String cell) {
        return QUOTED.matcher(cell).results().map(match -> match.group(1)).toList();
    }
}
