package org.stillair.launch.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.stillair.input.InputException;
import org.stillair.input.TextFiles;
import org.stillair.launch.option.NumberList;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.output.ResultFiles;
import org.stillair.launch.output.StudyFolder;
import org.stillair.launch.report.Reports;
import org.stillair.launch.run.Request;
import org.stillair.launch.run.StopRequest;
import org.stillair.launch.slurm.Allocation;
import org.stillair.launch.slurm.Installation;
import org.stillair.launch.slurm.JobOptions;
import org.stillair.launch.slurm.JobScript;
import org.stillair.launch.terminal.Printer;
import org.stillair.launch.watch.Tether;

/**
 * A strong-scaling study. Each count of ranks is a {@code run} in a process of its own: in one JVM, the later counts
 * would profit from the code that the first had compiled.
 */
public final class Scaling {
    private static final String COMMAND = "scale";
    private static final long POLL_MILLIS = 100;

    private final Printer print = new Printer(System.out);
    private final Request request;
    private final Optional<Path> restart;
    private final Path out;

    public Scaling(Request request, Optional<Path> restart, Path out) {
        this.request = request;
        this.restart = restart;
        this.out = out;
    }

    /** Runs the counts one after another, and returns the exit code. With {@code resume}, those that have ended are kept. */
    public int runHere(List<Integer> counts, boolean resume) {
        int cores = Allocation.of(System.getenv())
                .map(job ->
                        job.ranksPerNode().stream().mapToInt(Integer::intValue).sum())
                .orElseGet(Runtime.getRuntime()::availableProcessors);
        ScalingPlan plan = plan(counts, cores);
        StopRequest stop = StopRequest.listen();
        try (StudyFolder folder = new StudyFolder(out, COMMAND)) {
            for (int ranks : begin(plan, resume)) {
                print.line("Running  %d of %d: --ranks %d", counts.indexOf(ranks) + 1, counts.size(), ranks);
                int exitCode = run(ranks, stop);
                if (exitCode == ExitCode.BAD_INPUT && ranks == counts.get(0)) {
                    return exitCode;
                }
                if (exitCode == ExitCode.INTERRUPTED || stop.isMade()) {
                    gather(plan, folder);
                    return ExitCode.INTERRUPTED;
                }
            }
            return gather(plan, folder);
        }
    }

    /** Submits a job for each count, and one that gathers them when all have ended. */
    public void submit(List<Integer> counts, boolean resume, JobOptions options) {
        ScalingPlan plan = plan(counts, Collections.max(counts));
        String name = String.valueOf(request.caseFile().getFileName());
        JobScript gathering = new JobScript(
                options,
                name + "-gather",
                1,
                List.of(COMMAND, absolute(request.caseFile()), "--gather", "--out=" + absolute(out)));
        // Bad options are refused before anything changes.
        gathering.text();
        List<String> jobs = new ArrayList<>();
        try (StudyFolder folder = new StudyFolder(out, COMMAND)) {
            for (int ranks : begin(plan, resume)) {
                String job = new JobScript(options, name + "-" + ranks, ranks, arguments(ranks)).submit(List.of());
                print.line("Submitted batch job %s: %s", job, ScalingPlan.folderOf(folder.path(), ranks));
                jobs.add(job);
            }
        }
        print.line("Submitted batch job %s: %s", gathering.submit(jobs), out.resolve(ResultFiles.SCALING));
    }

    /** Writes the table of a study from those of its runs that have ended, and returns the exit code. */
    public int gather() {
        ScalingPlan plan = ScalingPlan.in(out)
                .orElseThrow(() -> new InputException(
                        out.toString(), "there is no scaling study here that this version can gather"));
        try (StudyFolder folder = new StudyFolder(out, COMMAND)) {
            return gather(plan, folder);
        }
    }

    private int gather(ScalingPlan plan, StudyFolder folder) {
        SortedMap<Integer, Reading> runs = new TreeMap<>();
        plan.counts().forEach(ranks -> runs.put(ranks, ScalingPlan.reading(out, ranks)));
        ScalingTable table = new ScalingTable(runs, plan.cores());
        Reading verdict = Reading.verdict(runs.values());
        folder.summarise(verdict.status(), Map.of("cores", plan.cores()), ScalingPlan.folderOf(out, table.baseRanks()));
        folder.writeTable(ResultFiles.SCALING, table.rows());
        Reports.write(out);
        print.blank();
        table.show(print);
        print.line(
                "Results  %s: %s, %s, %s, and a folder for each count",
                out, ResultFiles.SCALING, ResultFiles.SCALING_PLOT, ResultFiles.REPORT);
        return verdict.ended() ? verdict.exitCode() : ExitCode.FAILED;
    }

    /** Checks the case too: a slip in it should not wait in the queue to be found. */
    private ScalingPlan plan(List<Integer> counts, int cores) {
        request.readCase().meshSource();
        return new ScalingPlan(
                String.join(" ", sharedArguments()) + "\n" + TextFiles.read(request.caseFile()), counts, cores);
    }

    /** Returns the counts that are still to run. */
    private List<Integer> begin(ScalingPlan plan, boolean resume) {
        if (resume && ScalingPlan.in(out).equals(Optional.of(plan))) {
            return plan.counts().stream()
                    .filter(ranks -> !ScalingPlan.reading(out, ranks).ended())
                    .toList();
        }
        plan.store(out);
        return plan.counts();
    }

    private int run(int ranks, StopRequest stop) {
        List<String> command = new ArrayList<>(List.of(Installation.command()));
        command.addAll(arguments(ranks));
        try {
            Process process = Tether.announce(new ProcessBuilder(command))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (stop.isMade()) {
                    Tether.to(process).accept("TERM");
                    return process.waitFor();
                }
            }
            return process.exitValue();
        } catch (IOException e) {
            throw new InputException(command.get(0), "cannot be started, and a scaling study runs it for each count");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for a run", e);
        }
    }

    /** Never with --resume, since a run that had a head start cannot be timed. */
    private List<String> arguments(int ranks) {
        List<String> arguments = sharedArguments();
        arguments.add("--ranks=" + ranks);
        arguments.add("--out=" + absolute(ScalingPlan.folderOf(out, ranks)));
        return arguments;
    }

    private List<String> sharedArguments() {
        List<String> arguments = new ArrayList<>(List.of("run", absolute(request.caseFile())));
        request.overrides().forEach(override -> arguments.add("--set=" + override));
        restart.ifPresent(folder -> arguments.add("--restart=" + absolute(folder)));
        request.checkpointInterval()
                .ifPresent(time -> arguments.add("--checkpoint-interval=" + NumberList.plain(time.toMillis() / 1e3)));
        return arguments;
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().toString();
    }
}
