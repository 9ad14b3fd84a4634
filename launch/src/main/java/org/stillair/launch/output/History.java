package org.stillair.launch.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.stillair.results.Coefficients;
import org.stillair.steady.Step;
import org.stillair.steady.TimeSpan;

/** Writes {@code history.csv}. The file is closed after each row, so that other hosts see it grow too. */
public final class History {
    private static final String HEADER =
            "iteration,seconds,residual,cl,cd,cm,linear_iterations,phase,cfl,step_length,linear_reduction";

    /** An unsteady run has a row for each time step. */
    private static final String TIME_COLUMNS = ",time,inner_iterations";

    private static final int ITERATION = 0;
    private static final int SECONDS = 1;
    private static final int RESIDUAL = 2;

    private final Path file;
    private final boolean unsteady;
    private final List<String> earlierRows;
    private final int earlierSteps;
    private final double earlierSeconds;

    private History(Path folder, boolean unsteady, List<String> earlierRows) {
        this.unsteady = unsteady;
        file = folder.resolve(ResultFiles.HISTORY);
        this.earlierRows = earlierRows;
        String last = earlierRows.isEmpty() ? "0,0" : earlierRows.get(earlierRows.size() - 1);
        earlierSteps = (int) cell(last, ITERATION);
        earlierSeconds = cell(last, SECONDS);
    }

    public static History fresh(Path folder, boolean unsteady) {
        return new History(folder, unsteady, List.of());
    }

    /**
     * Goes on from the step in the folder's history that ended with this residual, and drops those after it. If there is
     * no such step, the history is another run's, and a fresh one begins.
     */
    public static History after(Path folder, boolean unsteady, double residual) {
        try {
            List<String> rows = Files.readAllLines(folder.resolve(ResultFiles.HISTORY));
            for (int row = rows.size() - 1; row > 0; row--) {
                if (cell(rows.get(row), RESIDUAL) == residual
                        && header(unsteady).equals(rows.get(0))) {
                    return new History(folder, unsteady, rows.subList(1, row + 1));
                }
            }
            return fresh(folder, unsteady);
        } catch (IOException none) {
            return fresh(folder, unsteady);
        }
    }

    private static String header(boolean unsteady) {
        return HEADER + (unsteady ? TIME_COLUMNS : "");
    }

    public void start() {
        String rows = earlierRows.isEmpty() ? "" : String.join("\n", earlierRows) + "\n";
        write(header(unsteady) + "\n" + rows, StandardOpenOption.TRUNCATE_EXISTING);
    }

    public void append(Step step, double seconds, Coefficients forces) {
        List<Object> cells = new ArrayList<>(List.of(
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
                step.linearReduction()));
        if (unsteady) {
            cells.add(step.memory().getOrDefault(TimeSpan.TIME, 0.0));
            cells.add(step.memory().getOrDefault(TimeSpan.INNER_STEPS, 0.0).intValue());
        }
        write(Csv.row(cells.toArray()), StandardOpenOption.APPEND);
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
