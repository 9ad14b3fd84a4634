package org.stillair.launch.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.checkpoint.Checkpoint;
import org.stillair.launch.checkpoint.CheckpointTimer;
import org.stillair.launch.checkpoint.Checkpoints;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.output.History;
import org.stillair.launch.output.OutputFolder;
import org.stillair.launch.output.Result;
import org.stillair.launch.output.SurfaceFiles;
import org.stillair.launch.output.Timeline;
import org.stillair.launch.output.Unrest;
import org.stillair.launch.output.WallSurface;
import org.stillair.launch.output.Warnings;
import org.stillair.launch.report.Reports;
import org.stillair.launch.share.Outline;
import org.stillair.launch.terminal.Printer;
import org.stillair.launch.terminal.RunReport;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.Sequencing;
import org.stillair.parallel.mpj.World;
import org.stillair.results.Coefficients;
import org.stillair.results.Forces;
import org.stillair.results.HotSpot;
import org.stillair.results.WallValues;
import org.stillair.steady.Outcome;
import org.stillair.steady.Step;

/** What rank 0 alone prints and writes of one solve. */
final class Recorder {
    /** A checkpoint keeps the residual of its step, by which a run that resumes finds its place in the history. */
    private static final String RESIDUAL = "residual";

    private final Inputs inputs;
    private final Task task;
    private final OutputFolder folder;
    private final Timeline watch;
    private final RunReport report;
    private final History history;
    private final CheckpointTimer timer;
    private final Deque<Coefficients> recent = new ArrayDeque<>();
    private Optional<StoredState> start;
    private double residual = Double.NaN;
    private @Nullable Result result;

    Recorder(Inputs inputs, Task task, Timeline watch) {
        this.inputs = inputs;
        this.task = task;
        this.watch = watch;
        folder = task.folder();
        report = inputs.introduce(
                task.terminal(),
                task.solved(),
                Printer.stream(task.solved().flowCase().flow()));
        start = task.start();
        start.ifPresent(state -> report.restart(state.origin()));
        if (task.resumed()) {
            residual = start.orElseThrow().memory().getOrDefault(RESIDUAL, Double.NaN);
        }
        boolean unsteady = task.solved().settings().time().isPresent();
        history = task.resumed()
                ? History.after(folder.path(), unsteady, residual)
                : History.fresh(folder.path(), unsteady);
        timer = new CheckpointTimer(inputs.request().checkpointInterval(), watch.seconds());
    }

    Task task() {
        return task;
    }

    /** Empty to start from the free stream. */
    Optional<StoredState> start() {
        return start;
    }

    /** Starts from a flow of the inputs' own case, if the task is to solve that and not, say, another point of a polar. */
    void offer(StoredState guess) {
        if (task.solved().toml().equals(inputs.solved().toml())) {
            start = Optional.of(guess);
            report.guess(guess.origin());
        } else {
            guess.close();
        }
    }

    Order order() {
        return new Order(task.solved(), folder.path().toAbsolutePath(), start.map(StoredState::memory));
    }

    /** Marks the point after which no input can be refused, and files begin to change. */
    void begin(World world, String kernels) {
        report.solver(world.size(), world.transport(), kernels);
        folder.begin(task.solved().toml());
        history.start();
        watch.lap("set_up");
    }

    void level(Sequencing.Report level) {
        report.level(level, watch.seconds());
    }

    void step(Step step, Coefficients forces) {
        double seconds = watch.seconds();
        residual = step.residual();
        history.append(step, seconds, forces);
        report.step(step, seconds, forces);
        recent.addLast(forces);
        if (recent.size() > Unrest.STEPS) {
            recent.removeFirst();
        }
    }

    void solveEnded() {
        watch.lap("solve");
    }

    boolean wantsCheckpoint() {
        return timer.isDue(watch.seconds());
    }

    void checkpoint(Iterator<double[]> state, Map<String, Double> solversMemory) {
        double began = watch.seconds();
        Map<String, Double> memory = new TreeMap<>(solversMemory);
        memory.put(RESIDUAL, residual);
        Checkpoints.save(folder.path(), new Checkpoint(inputs.layout(), memory), state);
        timer.written(began, watch.seconds());
    }

    void walls(List<WallValues> walls) {
        Outline outline = inputs.outline();
        Mesh skin = outline.skin().mesh();
        SurfaceFiles surface = new SurfaceFiles(new WallSurface(skin, Outline.walls(skin, task.solved())));
        walls.forEach(wall -> surface.put(outline.onSkin(wall)));
        surface.write(folder.path());
    }

    /** Call only when every rank's files are complete. */
    void end(
            World world,
            String kernels,
            Outcome outcome,
            double alpha,
            Forces forces,
            HotSpot hotSpot,
            long peakMemory) {
        double seconds = watch.lap("write");
        Result.Effort effort = new Result.Effort(
                inputs.outline().volumes(),
                world.size(),
                kernels,
                world.transport(),
                seconds,
                watch.phases(),
                peakMemory);
        Optional<Unrest> unrest = outcome.status() == Outcome.Status.CONVERGED
                ? Optional.empty()
                : Optional.of(new Unrest(recent.isEmpty() ? List.of(forces.total()) : List.copyOf(recent), hotSpot));
        result = new Result(task.solved().flowCase().flow().at(alpha), outcome, forces, unrest, effort);
        folder.finish(result);
        if (task.shown()) {
            Reports.write(folder.path());
        }
        report.end(result, folder.path());
        // A study's solves are not shown, but their warnings must be.
        String where = task.shown() ? "" : folder.path() + ": ";
        Warnings.of(result.flow(), outcome)
                .forEach(warning -> System.err.println("stillair: warning: " + where + warning));
    }

    Result result() {
        return Objects.requireNonNull(result, "the solve has not ended");
    }
}
