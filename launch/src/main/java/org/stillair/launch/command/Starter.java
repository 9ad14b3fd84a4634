package org.stillair.launch.command;

import java.util.OptionalInt;
import org.stillair.launch.ranks.Ranks;
import org.stillair.launch.run.Run;
import org.stillair.launch.slurm.Allocation;

/** Finds the ranks for a run that is ready. */
public interface Starter {
    /** Starts them as threads of this JVM. */
    Starter THREADS = (run, ranks) ->
            Ranks.start(run.ranks(ranks, Runtime.getRuntime().availableProcessors()), run, new String[0]);

    /** The same on one node of a SLURM job: as many as the job has asked for, if it has named a number. */
    static Starter within(Allocation allocation) {
        int slots = allocation.ranksPerNode().get(0);
        return (run, ranks) -> Ranks.start(
                run.ranks(ranks.isEmpty() && allocation.countsRanks() ? OptionalInt.of(slots) : ranks, slots),
                run,
                new String[0]);
    }

    /** Returns the run's exit code. {@code ranks} is the number that the user asked for, if any. */
    int start(Run run, OptionalInt ranks);
}
