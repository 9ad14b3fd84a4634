package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** A user's folder, with a tiny case in it: inviscid flow over a bump in a channel, in in/channel.toml. */
final class Workplace {
    static final int COLUMNS = 17;
    static final int ROWS = 7;
    static final String CASE = "in/channel.toml";
    static final String MESH = "in/channel.su2";

    /** The wall's name would be a formula in a spreadsheet, and two cells in a table. */
    static final String CASE_TEXT = """
            [mesh]
            file = "channel.su2"
            [flow]
            equations = "euler"
            mach = 0.5
            [boundaries]
            "=1+1,floor" = "wall"
            roof = "symmetry"
            inlet = "inflow"
            outlet = "outflow"
            """;

    private final Path folder;
    private final Shell shell;

    Workplace(Path parent) throws IOException {
        folder = Files.createDirectories(parent.resolve("my work"));
        // Runs this short are over before the optimising compiler pays. German writes 0,5 for a half.
        shell = new Shell(folder)
                .set("STILLAIR_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Duser.language=de -Duser.country=DE");
        shell.write(CASE, CASE_TEXT);
        shell.write(MESH, channel(0.05));
    }

    Shell shell() {
        return shell;
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    /** Starts the command with these words, which contain no spaces of their own. */
    Shell.Job start(String words) {
        return shell.start(Stream.concat(Stream.of(Shell.ROOT.resolve("launch/stillair")), Stream.of(words.split(" ")))
                .toArray());
    }

    Shell.Result run(String words, int exitCode) throws IOException, InterruptedException {
        Shell.Result result = start(words).finish();
        assertThat(result.exitCode()).as("%s", result).isEqualTo(exitCode);
        return result;
    }

    Map<String, Object> summary(String out) throws IOException {
        return JSON.std.mapFrom(path(out).resolve("summary.json").toFile());
    }

    double number(String out, String key) throws IOException {
        return ((Number) summary(out).get(key)).doubleValue();
    }

    /** A column of numbers, counted from the right so that a comma in the first column does not matter. */
    double[] column(String file, String name) throws IOException {
        List<String> lines = Files.readAllLines(path(file));
        List<String> header = List.of(lines.get(0).split(","));
        int fromRight = header.size() - header.indexOf(name);
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .mapToDouble(cells -> Double.parseDouble(cells[cells.length - fromRight]))
                .toArray();
    }

    /** The cells of a column, in a table that has no quoted ones. */
    List<String> cells(String file, String name) throws IOException {
        List<String> lines = Files.readAllLines(path(file));
        int column = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[column]).toList();
    }

    void assertSameForces(String out, String reference) throws IOException {
        for (String key : List.of("cl", "cd", "cm")) {
            assertThat(number(out, key)).as("%s in %s", key, out).isCloseTo(number(reference, key), within(1e-7));
        }
    }

    /** Waits until a job has taken this many steps in a folder, or has ended. */
    void awaitSteps(Shell.Job job, String out, int steps) throws IOException, InterruptedException {
        Path history = path(out).resolve("history.csv");
        while (job.process().isAlive()
                && !(Files.exists(history) && Files.readAllLines(history).size() > steps)) {
            Thread.sleep(1);
        }
    }

    /** A hash of each file under a folder. */
    Map<Path, Integer> snapshot(String out) throws IOException {
        Map<Path, Integer> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(path(out))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                hashes.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    /** Copies a result, so that a test can change it. */
    void copy(Path result, String out) throws IOException {
        try (Stream<Path> files = Files.walk(result)) {
            for (Path file : files.toList()) {
                Files.copy(file, path(out).resolve(result.relativize(file)));
            }
        }
    }

    /** A channel of 3 by 1 in SU2's format, with a smooth bump of this height in the middle of its floor. */
    static String channel(double height) {
        return channel(height, COLUMNS, ROWS);
    }

    static String channel(double height, int columns, int rows) {
        StringJoiner text = new StringJoiner("\n", "NDIME= 2\n", "\n");
        text.add("NELEM= " + (columns - 1) * (rows - 1));
        for (int node = 0; node < columns * (rows - 1); node++) {
            if (node % columns < columns - 1) {
                text.add("9 " + node + " " + (node + 1) + " " + (node + 1 + columns) + " " + (node + columns));
            }
        }
        text.add("NPOIN= " + columns * rows);
        for (int node = 0; node < columns * rows; node++) {
            double x = 3.0 * (node % columns) / (columns - 1) - 1.5;
            double up = (double) (node / columns) / (rows - 1);
            text.add(x + " " + (up + (1 - up) * height * Math.exp(-4 * x * x)));
        }
        text.add("NMARK= 4");
        marker(text, "=1+1,floor", columns, k -> k);
        marker(text, "roof", columns, k -> columns * (rows - 1) + k);
        marker(text, "inlet", rows, k -> columns * k);
        marker(text, "outlet", rows, k -> columns * k + columns - 1);
        return text.toString();
    }

    private static void marker(StringJoiner text, String name, int nodes, IntUnaryOperator node) {
        text.add("MARKER_TAG= " + name).add("MARKER_ELEMS= " + (nodes - 1));
        for (int k = 1; k < nodes; k++) {
            text.add("3 " + node.applyAsInt(k - 1) + " " + node.applyAsInt(k));
        }
    }
}
