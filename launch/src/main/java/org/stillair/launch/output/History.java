package org.stillair.launch.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.stillair.results.Coefficients;
import org.stillair.steady.Step;

/** Writes {@code history.csv}. The file is closed after each row, so that other hosts see it grow too. */
public final class History {
    private static final String HEADER =
            "iteration,seconds,residual,cl,cd,cm,linear_iterations,phase,cfl,step_length,linear_reduction\n";

    private static final int ITERATION = 0;
    private static final int SECONDS = 1;
    private static final int RESIDUAL = 2;

    private final Path file;
    private final List<String> earlierRows;
    private final int earlierSteps;
    private final double earlierSeconds;

    private History(Path folder, List<String> earlierRows) {
        file = folder.resolve(ResultFiles.HISTORY);
        this.earlierRows = earlierRows;
        String last = earlierRows.isEmpty() ? "0,0" : earlierRows.get(earlierRows.size() - 1);
        earlierSteps = (int) cell(last, ITERATION);
        earlierSeconds = cell(last, SECONDS);
    }

    public static History fresh(Path folder) {
        return new History(folder, List.of());
    }

    /**
     * Goes on from the step in the folder's history that ended with this residual, and drops those after it. If there is
     * no such step, the history is another run's, and a fresh one begins.
     */
    public static History after(Path folder, double residual) {
        try {
            List<String> rows = Files.readAllLines(folder.resolve(ResultFiles.HISTORY));
            for (int row = rows.size() - 1; row > 0; row--) {
                if (cell(rows.get(row), RESIDUAL) == residual && HEADER.equals(rows.get(0) + "\n")) {
                    return new History(folder, rows.subList(1, row + 1));
                }
            }
            return fresh(folder);
        } catch (IOException none) {
            return fresh(folder);
        }
    }

    public void start() {
        String rows = earlierRows.isEmpty() ? "" : String.join("\n", earlierRows) + "\n";
        write(HEADER + rows, StandardOpenOption.TRUNCATE_EXISTING);
    }

    public void append(Step step, double seconds, Coefficients forces) {
        String row = Csv.row(
                earlierSteps + step.iteration(),
                Math.rint(1000 * (earlierSeconds + seconds)) / 1000,
                step.residual(),
                forces.lift(),
                forces.drag(),
                forces.moment(),
                step.linearIterations(),
                step.phase(),
                step.cfl(),
                step.length(),
                step.linearReduction());
        write(row, StandardOpenOption.APPEND);
    }

    /** Not a number if the row has none there, as when a kill cut it short. */
    private static double cell(String row, int column) {
        String[] cells = row.split(",", -1);
        try {
            return column < cells.length ? Double.parseDouble(cells[column]) : Double.NaN;
        } catch (NumberFormatException garbled) {
            return Double.NaN;
        }
    }

    private void write(String text, StandardOpenOption mode) {
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE, mode);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }
}
