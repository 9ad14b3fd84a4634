package org.stillair.launch.command;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import org.stillair.launch.option.NumberList;
import org.stillair.launch.option.RanksOption;
import org.stillair.launch.option.SolveOptions;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.slurm.JobOptions;
import org.stillair.launch.study.Scaling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stillair scale}. */
@Command(name = "scale", description = "Time one case on several numbers of ranks.", sortOptions = false)
final class ScaleCommand implements Callable<Integer> {
    @Option(names = "--ranks", paramLabel = "LIST", description = "The numbers of ranks, as in 1,2,4.")
    @Nullable
    String ranks;

    @Mixin
    SolveOptions options = new SolveOptions();

    @Option(names = "--gather", description = "Only write the table and the plot, from the runs that have ended.")
    boolean gather;

    @Option(
            names = "--slurm",
            description = "Submit a job for each number, with the options below, and one that gathers them.")
    boolean slurm;

    @Mixin
    JobOptions job = new JobOptions();

    @Override
    public Integer call() {
        Scaling study = new Scaling(options.request(), options.restart(), options.folder());
        if (gather) {
            return study.gather();
        }
        if (ranks == null) {
            throw new InputException("a scaling study needs its numbers of ranks, as in --ranks 1,2,4");
        }
        List<Integer> counts = NumberList.integers("--ranks", ranks);
        counts.forEach(RanksOption::checked);
        if (slurm) {
            study.submit(counts, options.resume(), job);
            return ExitCode.SUCCESS;
        }
        return study.runHere(counts, options.resume());
    }
}
