package org.stillair.launch.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.checkpoint.Checkpoints;
import org.stillair.launch.checkpoint.Layout;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.output.JsonFile;
import org.stillair.launch.output.OutputFolder;
import org.stillair.launch.output.ResultFiles;
import org.stillair.launch.output.Warnings;
import org.stillair.launch.terminal.Printer;

/** What one run of a study came to, as its summary says. A run that has left none has no numbers. */
record Reading(Map<String, Object> summary) {
    static final Reading NONE = new Reading(Map.of());

    private static final String CONVERGED = "converged";
    private static final String INTERRUPTED = "interrupted";
    private static final String FAILED = "failed";
    private static final String PENDING = "pending";

    static Reading in(Path folder) {
        return new Reading(JsonFile.read(folder.resolve(ResultFiles.SUMMARY)));
    }

    /** The reading in a folder, if it is of this very case on this very mesh. */
    static Reading of(Case solved, Layout layout, Path folder) {
        if (!OutputFolder.isOfCase(folder, solved.toml())) {
            return NONE;
        }
        Optional<StoredState> checkpoint = Checkpoints.newest(folder, layout, refusal -> {});
        checkpoint.ifPresent(StoredState::close);
        return checkpoint.isPresent() ? in(folder) : NONE;
    }

    /** What speaks for a whole study: the first of its worst runs. One with runs still to do is interrupted. */
    static Reading verdict(Collection<Reading> readings) {
        List<Integer> worstFirst =
                List.of(ExitCode.FAILED, ExitCode.INTERRUPTED, ExitCode.NOT_CONVERGED, ExitCode.SUCCESS);
        Reading worst = Collections.min(readings, Comparator.comparingInt(it -> worstFirst.indexOf(it.exitCode())));
        return worst.status().equals(PENDING) ? new Reading(Map.of("status", INTERRUPTED)) : worst;
    }

    String status() {
        return String.valueOf(summary.getOrDefault("status", PENDING));
    }

    boolean converged() {
        return status().equals(CONVERGED);
    }

    /** Whether the solve ended by itself, so that there is nothing to resume. */
    boolean ended() {
        return exitCode() == ExitCode.SUCCESS || exitCode() == ExitCode.NOT_CONVERGED;
    }

    int exitCode() {
        return switch (status()) {
            case CONVERGED -> ExitCode.SUCCESS;
            case INTERRUPTED, PENDING -> ExitCode.INTERRUPTED;
            case FAILED -> ExitCode.FAILED;
            default -> ExitCode.NOT_CONVERGED;
        };
    }

    /** The number under a key, or under a key of an object in it, as it was written; not a number if there is none. */
    Number cell(String... keys) {
        Object value = summary;
        for (String key : keys) {
            value = value instanceof Map<?, ?> object ? object.get(key) : null;
        }
        return value instanceof Number number ? number : Double.valueOf(Double.NaN);
    }

    double number(String... keys) {
        return cell(keys).doubleValue();
    }

    /** What a study's summary says of its runs' warnings, each under the name of its run. */
    static Map<String, @Nullable Object> warningsOf(Map<Path, Reading> runs) {
        List<String> all = new ArrayList<>();
        runs.forEach((folder, run) -> {
            if (run.summary.get(Warnings.KEY) instanceof List<?> warnings) {
                warnings.forEach(warning -> all.add(folder.getFileName() + ": " + warning));
            }
        });
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (!all.isEmpty()) {
            fields.put(Warnings.KEY, all);
        }
        return fields;
    }

    /** Adds the columns that the tables of polars and of grid studies share. */
    void addForcesTo(Map<String, Object> row) {
        List.of("cl", "cd", "cm").forEach(key -> row.put(key, cell(key)));
        row.put("status", status());
        List.of("cd_pressure", "cd_viscous", "residual", "iterations", "linear_iterations")
                .forEach(key -> row.put(key, cell(key)));
        row.put("seconds", cell("wall_seconds"));
    }

    /** One line for the terminal. */
    String describe() {
        if (!ended()) {
            return status();
        }
        return String.format(
                Locale.ROOT,
                "cl %9.6f  cd %9.7f  cm %9.6f  %s, %d steps (%d linear), %.1f s",
                Printer.tidy(number("cl"), 6),
                Printer.tidy(number("cd"), 7),
                Printer.tidy(number("cm"), 6),
                converged() ? CONVERGED : "NOT CONVERGED: " + status(),
                cell("iterations").longValue(),
                cell("linear_iterations").longValue(),
                number("wall_seconds"));
    }
}
