package org.stillair.launch.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stillair.input.CsvText;
import org.stillair.input.InputException;
import org.stillair.input.TextFiles;

/** One of our CSV files, by the names of its columns. A column that it lacks is empty, and so is a file that is absent. */
record Rows(Path file, List<String> header, List<List<String>> cells) {
    static Rows read(Path file) {
        List<List<String>> lines = Files.exists(file) ? CsvText.parse(TextFiles.read(file), ',') : List.of();
        return lines.isEmpty()
                ? new Rows(file, List.of(), List.of())
                : new Rows(file, lines.get(0), lines.subList(1, lines.size()));
    }

    /** Rows with the same value keep their order. */
    Rows sortedBy(String column) {
        List<List<String>> sorted = IntStream.range(0, count())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> number(row, column)))
                .map(cells::get)
                .toList();
        return new Rows(file, header, sorted);
    }

    int count() {
        return cells.size();
    }

    String text(int row, String column) {
        int place = header.indexOf(column);
        return place >= 0 && place < cells.get(row).size() ? cells.get(row).get(place) : "";
    }

    double number(int row, String column) {
        String cell = text(row, column);
        try {
            return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        } catch (NumberFormatException e) {
            throw new InputException(file.toString(), column + " is \"" + cell + "\", which is no number");
        }
    }

    double[] numbers(String column) {
        return IntStream.range(0, count())
                .mapToDouble(row -> number(row, column))
                .toArray();
    }

    /** A column with gaps in place of the rows that fail a test. */
    double[] numbers(String column, IntPredicate kept) {
        return IntStream.range(0, count())
                .mapToDouble(row -> kept.test(row) ? number(row, column) : Double.NaN)
                .toArray();
    }

    boolean converged(int row) {
        return text(row, "status").equals(Results.CONVERGED);
    }
}
