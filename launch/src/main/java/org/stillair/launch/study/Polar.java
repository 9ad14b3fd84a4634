package org.stillair.launch.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.checkpoint.Checkpoints;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.output.Result;
import org.stillair.launch.output.ResultFiles;
import org.stillair.launch.output.StudyFolder;
import org.stillair.launch.report.Reports;
import org.stillair.launch.run.Inputs;
import org.stillair.launch.run.Request;
import org.stillair.launch.run.Run;
import org.stillair.launch.run.StopRequest;
import org.stillair.launch.run.Task;
import org.stillair.launch.terminal.Printer;
import org.stillair.setup.Flow;
import org.stillair.steady.Outcome;

/**
 * A sweep of angles of attack and Mach numbers, on ranks that keep their shares of the mesh throughout. Each point is a
 * whole run in a folder of its own, and those folders are all that a sweep needs to resume.
 */
public final class Polar {

    private final Printer print = new Printer(System.out);
    private final StopRequest stop = StopRequest.listen();
    private final Inputs inputs;
    private final Optional<Path> restart;
    private final Path out;

    /** In the order of solving. */
    private final Map<Condition, Case> cases = new LinkedHashMap<>();

    private final Map<Condition, Reading> readings = new HashMap<>();
    private final Deque<Condition> waiting = new ArrayDeque<>();
    private final Pace pace = new Pace();

    /** Whether the solve under way is worth another try from the free stream. */
    private boolean warm;

    /**
     * Reads and checks the input of every point.
     *
     * @param machs empty for the case's own, and likewise {@code alphas}
     * @param restart a run to start the first point from, or a polar to start each point from
     */
    public Polar(Request request, List<Double> machs, List<Double> alphas, Optional<Path> restart, Path out) {
        this.restart = restart;
        this.out = out;
        inputs = new Inputs(request);
        Flow flow = inputs.solved().flowCase().flow();
        if (flow.lift().isPresent()) {
            throw new InputException(
                    request.caseFile().toString(),
                    "a polar sets the angle of attack, so its case cannot have flow.lift");
        }
        if (flow.incompressible() && !machs.isEmpty()) {
            throw new InputException(
                    request.caseFile().toString(), "--mach cannot sweep a case that has flow.incompressible = true");
        }
        if (machs.stream().anyMatch(mach -> mach <= 0)) {
            throw new InputException(
                    "--mach: flow.mach must be a number above zero; for Mach 0, use --set flow.incompressible=true");
        }
        Steadiness.require(request, inputs.solved(), "a polar");
        List<Condition> sweep = Condition.sweep(
                machs.isEmpty() ? List.of(flow.mach()) : machs, alphas.isEmpty() ? List.of(flow.alpha()) : alphas);
        sweep.forEach(point -> cases.put(point, inputs.with(point.overrides())));
    }

    /** Solves the points that the folder lacks, and returns the exit code. */
    public int solve(Solving solving) {
        try (StudyFolder folder = new StudyFolder(out, "polar")) {
            inputs.introduce(System.out, caseOf(firstPoint()), Condition.span(cases.keySet()));
            print.blank();
            cases.keySet().forEach(this::takeStock);
            int exitCode = nextTask()
                    .map(first -> solving.solve(new Run(inputs, first, result -> after(result, folder), stop)))
                    .orElse(ExitCode.SUCCESS);
            return exitCode == ExitCode.FAILED || exitCode == ExitCode.BAD_INPUT ? exitCode : finish(folder);
        }
    }

    private void takeStock(Condition point) {
        Reading earlier = Reading.of(caseOf(point), inputs.layout(), point.folderIn(out));
        if (earlier.ended()) {
            readings.put(point, earlier);
            print.line("Kept     %s: %s", point.describe(), earlier.describe());
        } else {
            waiting.add(point);
        }
    }

    private Optional<Task> after(Result result, StudyFolder folder) {
        Condition point = waiting.getFirst();
        Outcome.Status status = result.outcome().status();
        Reading reading = Reading.in(point.folderIn(out));
        if (warm && (status == Outcome.Status.STALLED || status == Outcome.Status.DIVERGED)) {
            warm = false;
            print.line("         %s; trying again from the free stream", reading.status());
            return Optional.of(Task.from(Optional.empty(), caseOf(point), point.folderIn(out), false));
        }
        readings.put(waiting.removeFirst(), reading);
        boolean goingOn = reading.ended() && !stop.isMade();
        pace.lap();
        print.line("         %s%s", reading.describe(), goingOn ? pace.timeLeft(waiting.size()) : "");
        record(folder);
        return goingOn ? nextTask() : Optional.empty();
    }

    private Optional<Task> nextTask() {
        if (waiting.isEmpty()) {
            return Optional.empty();
        }
        Condition point = waiting.getFirst();
        Task task = Task.ofStudy(() -> startOf(point), inputs.layout(), caseOf(point), point.folderIn(out), false);
        warm = task.start().isPresent();
        String start = task.start()
                .map(state -> state instanceof Prediction ? "its neighbours" : state.origin())
                .orElse("the free stream");
        print.line("Point    %d of %d: %s, from %s", readings.size() + 1, cases.size(), point.describe(), start);
        return Optional.of(task);
    }

    private Optional<StoredState> startOf(Condition point) {
        List<Condition> converged = cases.keySet().stream()
                .filter(other -> readingOf(other).converged())
                .toList();
        return restart.flatMap(polar -> Checkpoints.newest(point.folderIn(polar), inputs.layout(), refusal -> {}))
                .or(() -> new Neighbourhood(inputs, out)
                        .startOf(caseOf(point).flowCase().flow(), converged))
                .or(() -> restart.filter(run -> readings.isEmpty() && !isPolar(run))
                        .map(run -> Checkpoints.named(run, inputs.layout())));
    }

    private boolean isPolar(Path folder) {
        return Files.exists(folder.resolve(ResultFiles.POLAR))
                || Files.exists(firstPoint().folderIn(folder));
    }

    private int finish(StudyFolder folder) {
        Reading verdict = record(folder);
        Reports.write(out);
        print.blank();
        print.line(
                "Status   %d of %d points converged%s",
                readings.values().stream().filter(Reading::converged).count(),
                cases.size(),
                verdict.ended() ? "" : "; interrupted: the same command goes on from here");
        print.line("Results  %s: %s, %s, and a folder for each point", out, ResultFiles.POLAR, ResultFiles.REPORT);
        return verdict.exitCode();
    }

    private Reading record(StudyFolder folder) {
        Reading verdict =
                Reading.verdict(cases.keySet().stream().map(this::readingOf).toList());
        Map<Path, Reading> runs = new LinkedHashMap<>();
        cases.keySet().forEach(point -> runs.put(point.folderIn(out), readingOf(point)));
        folder.summarise(
                verdict.status(), Reading.warningsOf(runs), firstPoint().folderIn(out));
        Comparator<Condition> order =
                Comparator.comparingDouble(Condition::mach).thenComparingDouble(Condition::alpha);
        folder.writeTable(
                ResultFiles.POLAR,
                cases.keySet().stream().sorted(order).map(this::row).toList());
        return verdict;
    }

    private Map<String, Object> row(Condition point) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("mach", point.mach());
        row.put("alpha", point.alpha());
        readingOf(point).addForcesTo(row);
        return row;
    }

    private Condition firstPoint() {
        return cases.keySet().iterator().next();
    }

    private Case caseOf(Condition point) {
        return Objects.requireNonNull(cases.get(point));
    }

    private Reading readingOf(Condition point) {
        return readings.getOrDefault(point, Reading.NONE);
    }
}
