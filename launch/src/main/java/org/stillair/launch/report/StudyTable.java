package org.stillair.launch.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stillair.launch.report.ForceCharts.Variable;
import org.stillair.launch.report.Page.Verdict;

/** The table of a study's runs, and the verdict on them. */
final class StudyTable {
    /** A column of numbers: its heading, its name in the file, and its pattern. */
    record Column(String heading, String key, String format) {
        static Column of(Variable variable) {
            return new Column(variable.name(), variable.key(), variable.format());
        }
    }

    private StudyTable() {}

    /** A study that stopped early is not good, however its runs went. */
    static Verdict verdict(Rows runs, Results results) {
        long failed = IntStream.range(0, runs.count())
                .filter(row -> !runs.converged(row))
                .count();
        if (failed > 0) {
            String warning = "A run that has not converged is no solution. It is a red cross on the charts.";
            return new Verdict(
                    failed + " of " + runs.count() + " NOT CONVERGED",
                    false,
                    Stream.concat(Stream.of(warning), results.warnings().stream())
                            .toList());
        }
        String status = results.text("status");
        return runs.count() > 0 && (status.isEmpty() || status.equals(Results.CONVERGED))
                ? new Verdict("All converged", true, results.warnings())
                : new Verdict("INCOMPLETE", false, List.of("This study has not run to its end."));
    }

    /** Shows those of the columns that the file has, and each run's status. */
    static void show(Page page, Rows runs, List<Column> wanted) {
        List<Column> columns = wanted.stream()
                .filter(column -> runs.header().contains(column.key()))
                .toList();
        List<String> header =
                new ArrayList<>(columns.stream().map(Column::heading).toList());
        header.add("Status");
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < runs.count(); row++) {
            List<String> cells = new ArrayList<>();
            for (Column column : columns) {
                cells.add(Numbers.format(column.format(), runs.number(row, column.key())));
            }
            cells.add(runs.text(row, "status"));
            rows.add(cells);
        }
        page.heading("The runs");
        page.table(header, rows);
    }
}
