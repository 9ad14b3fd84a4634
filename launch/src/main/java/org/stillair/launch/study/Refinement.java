package org.stillair.launch.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import org.stillair.launch.checkpoint.Checkpoints;
import org.stillair.launch.checkpoint.Layout;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.output.ResultFiles;
import org.stillair.launch.output.StudyFolder;
import org.stillair.launch.report.Reports;
import org.stillair.launch.run.Inputs;
import org.stillair.launch.run.Request;
import org.stillair.launch.run.Run;
import org.stillair.launch.run.StopRequest;
import org.stillair.launch.run.Task;
import org.stillair.launch.share.Outline;
import org.stillair.launch.terminal.Printer;

/** A grid study: one case on a family of meshes, each a whole run in a folder of its own, and the error bars that follow. */
public final class Refinement {

    private final Printer print = new Printer(System.out);
    private final StopRequest stop = StopRequest.listen();
    private final Request request;
    private final Optional<Path> restart;
    private final Path out;
    private final Map<Grid, Reading> readings = new LinkedHashMap<>();
    private final Map<Grid, Double> spacings = new HashMap<>();

    /**
     * Checks the case for each mesh, as far as that can be done without loading one.
     *
     * @param restart another grid study, whose runs start those on the same meshes
     */
    public Refinement(Request request, List<Grid> grids, Optional<Path> restart, Path out) {
        this.request = request;
        this.restart = restart;
        this.out = out;
        if (grids.size() < 2) {
            throw new InputException("a grid study needs two meshes, and three to observe the order");
        }
        if (restart.isPresent() && grids.stream().noneMatch(grid -> Files.exists(grid.folderIn(restart.get())))) {
            throw new InputException(
                    restart.get().toString(), "there is no grid study with these levels here to restart from");
        }
        for (Grid grid : grids) {
            request.with(grid.override()).readCase().meshSource();
            readings.put(grid, Reading.NONE);
        }
    }

    /** Solves on the meshes that the folder lacks, and returns the exit code. */
    public int solve(Solving solving) {
        try (StudyFolder folder = new StudyFolder(out, "refine")) {
            for (Grid grid : List.copyOf(readings.keySet())) {
                int exitCode = solve(grid, solving);
                if (exitCode == ExitCode.BAD_INPUT || exitCode == ExitCode.FAILED) {
                    return exitCode;
                }
                record(folder, grid);
                if (exitCode == ExitCode.INTERRUPTED || stop.isMade()) {
                    break;
                }
            }
            Reports.write(out);
            readings.forEach((grid, reading) -> print.line("Level %-2s %s", grid.number(), reading.describe()));
            errorBars().show(print);
            print.line(
                    "Results  %s: %s, %s, %s, and a folder for each mesh",
                    out, ResultFiles.REFINEMENT, ResultFiles.SUMMARY, ResultFiles.REPORT);
            return Reading.verdict(readings.values()).exitCode();
        }
    }

    private int solve(Grid grid, Solving solving) {
        Inputs inputs = new Inputs(request.with(grid.override()));
        Steadiness.require(request, inputs.solved(), "a grid study");
        place(grid, inputs.outline());
        Path folder = grid.folderIn(out);
        Layout layout = inputs.layout();
        Reading earlier = Reading.of(inputs.solved(), layout, folder);
        if (earlier.ended()) {
            readings.put(grid, earlier);
            print.line("Kept     %s", folder);
            return earlier.exitCode();
        }
        Supplier<Optional<StoredState>> start =
                () -> restart.flatMap(study -> Checkpoints.newest(grid.folderIn(study), layout, refusal -> {}));
        Task task = Task.ofStudy(start, layout, inputs.solved(), folder, true);
        int exitCode = solving.solve(new Run(inputs, task, result -> Optional.empty(), stop));
        readings.put(grid, Reading.in(folder));
        print.blank();
        return exitCode;
    }

    private void place(Grid grid, Outline mesh) {
        double spacing = grid.spacing(mesh.volumes(), mesh.dimension());
        if (spacings.containsValue(spacing)) {
            throw new InputException(
                    grid.file().orElseThrow().toString(),
                    "this mesh has as many nodes as another of the study, so it refines nothing");
        }
        spacings.put(grid, spacing);
    }

    private void record(StudyFolder folder, Grid latest) {
        Map<Path, Reading> runs = new LinkedHashMap<>();
        readings.forEach((grid, reading) -> runs.put(grid.folderIn(out), reading));
        Map<String, @Nullable Object> findings = errorBars().findings();
        findings.putAll(Reading.warningsOf(runs));
        folder.summarise(Reading.verdict(readings.values()).status(), findings, latest.folderIn(out));
        List<Map<String, Object>> rows = new ArrayList<>();
        readings.forEach((grid, reading) -> rows.add(row(grid, reading)));
        folder.writeTable(ResultFiles.REFINEMENT, rows);
    }

    private Map<String, Object> row(Grid grid, Reading reading) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("level", grid.number());
        row.put("control_volumes", reading.cell("control_volumes"));
        reading.addForcesTo(row);
        row.put("spacing", spacings.getOrDefault(grid, Double.NaN));
        row.put("mesh", grid.file().map(Path::toString).orElse("generated"));
        return row;
    }

    private ErrorBars errorBars() {
        List<ErrorBars.Level> converged = new ArrayList<>();
        readings.forEach((grid, reading) -> {
            if (reading.converged()) {
                converged.add(new ErrorBars.Level(grid.number(), Objects.requireNonNull(spacings.get(grid)), reading));
            }
        });
        return new ErrorBars(converged);
    }
}
