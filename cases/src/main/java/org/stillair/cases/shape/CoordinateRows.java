package org.stillair.cases.shape;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stillair.input.InputException;
import org.stillair.input.TextFiles;
import org.stillair.mesh.Vector3;

/** Picks the points out of a file of airfoil coordinates, from among its titles, comments and counts. */
final class CoordinateRows {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\d*+[.,]\\d++|\\d++,\\d++)([eEdD][-+]?\\d{1,3})?");
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?i)[-+]?(\\.?\\d.*|nan|inf|infinity)");

    /** A title may hold numbers too, but hardly these. */
    private static final Pattern COORDINATE = Pattern.compile("(?i)[-+]?(\\d*\\.\\d{3,}(e.*)?|nan|inf|infinity)");

    /** Nor does it end in a number as small as the y of a nose or a trailing edge. */
    private static final double LARGEST_FIRST_Y = 0.03;

    /** What a spreadsheet writes for a formula that has failed. It starts as a comment does. */
    private static final Pattern FAILED_CELL = Pattern.compile("\\h*+\"?#(N/A|[A-Z]++[!?]|DIV/0!)\"?\\h*+[,;\\t].*");

    private static final int MOST_POINTS = 20_000;

    private CoordinateRows() {}

    static List<Vector3> read(Path file) {
        List<Row> rows = withoutCounts(rows(file));
        if (rows.size() < 4 || rows.size() > MOST_POINTS) {
            throw new InputException(
                    file.toString(),
                    "an airfoil needs from 4 to " + MOST_POINTS + " rows of x and y, not " + rows.size());
        }
        int width = rows.get(0).values.size();
        for (Row row : rows) {
            if (row.values.size() != width || width < 2) {
                throw new InputException(
                        file.toString(),
                        row.line,
                        "expected " + Math.max(2, width) + " numbers but found " + row.values.size());
            }
        }
        // A third column may hold a constant or number the rows.
        int[] columns = IntStream.range(0, width)
                .filter(column -> width == 2 || !isConstantOrIndex(rows, column))
                .toArray();
        if (columns.length != 2) {
            throw new InputException(
                    file.toString(),
                    rows.get(0).line,
                    "cannot tell which of " + width + " columns are x and y; keep only those");
        }
        return rows.stream()
                .map(row -> new Vector3(row.values.get(columns[0]), row.values.get(columns[1]), 0))
                .toList();
    }

    private static List<Row> rows(Path file) {
        List<Row> rows = new ArrayList<>();
        List<String> lines = TextFiles.read(file).lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            List<String> words = words(lines.get(line - 1));
            if (!words.isEmpty() && words.stream().allMatch(NUMBER.asMatchPredicate())) {
                rows.add(new Row(line, words.stream().map(CoordinateRows::parse).toList()));
            } else if (FAILED_CELL.matcher(lines.get(line - 1)).matches() || isDamagedRow(words, rows.isEmpty())) {
                String advice = rows.isEmpty() ? "; if this is a title, start it with #" : "";
                throw new InputException(file.toString(), line, "expected x and y as finite numbers" + advice);
            }
        }
        return rows;
    }

    private static boolean isDamagedRow(List<String> words, boolean first) {
        if (words.stream().limit(2).anyMatch((first ? COORDINATE : NUMBER_LIKE).asMatchPredicate())) {
            return true;
        }
        String last = words.isEmpty() || words.size() > 3 ? "" : words.get(words.size() - 1);
        return NUMBER.matcher(last).matches() && Math.abs(parse(last)) < LARGEST_FIRST_Y;
    }

    /** Commas are decimal points only in a row that something else already separates into numbers. */
    private static List<String> words(String line) {
        String text = Normalizer.normalize(line, Normalizer.Form.NFKC)
                .replaceFirst("[#%!].*", "")
                .replace('\u2212', '-');
        List<String> words = split(text, "[\\h\\s;\"]+");
        return words.size() > 1 && words.stream().allMatch(NUMBER.asMatchPredicate())
                ? words
                : split(text, "[\\h\\s;\",]+");
    }

    private static List<String> split(String text, String separators) {
        return Arrays.stream(text.split(separators))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static double parse(String word) {
        return Double.parseDouble(word.replace(',', '.').replaceFirst("[dD]", "e"));
    }

    /** Drops Lednicer's row of two counts, and any other whole numbers that lie far beyond the section. */
    private static List<Row> withoutCounts(List<Row> rows) {
        double reach = rows.stream()
                .filter(row -> !row.isWhole())
                .mapToDouble(row -> Math.abs(row.values.get(0)))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        return rows.stream()
                .filter(row -> {
                    List<Double> values = row.values;
                    boolean lednicer = row.equals(rows.get(0))
                            && values.size() == 2
                            && values.get(1) >= 2
                            && values.get(0) + values.get(1) == rows.size() - 1;
                    boolean beyond = values.get(0) > 2 * Math.max(1, reach);
                    return !(row.isWhole() && (lednicer || beyond));
                })
                .toList();
    }

    private static boolean isConstantOrIndex(List<Row> rows, int column) {
        double first = rows.get(0).values.get(column);
        double step = rows.get(1).values.get(column) - first;
        return (step == 0 || step == 1)
                && IntStream.range(0, rows.size())
                        .allMatch(k -> rows.get(k).values.get(column) == first + k * step);
    }

    private record Row(int line, List<Double> values) {
        boolean isWhole() {
            return values.stream().allMatch(value -> value == Math.rint(value));
        }
    }
}
