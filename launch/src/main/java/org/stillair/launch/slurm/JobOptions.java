package org.stillair.launch.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import picocli.CommandLine.Option;

/** What a job asks of SLURM: the options of every command that writes job scripts. */
public final class JobOptions {
    @Option(names = "--ranks-per-node", paramLabel = "M", description = "Ranks on each node: one for each core.")
    @Nullable
    Integer ranksPerNode;

    @Option(
            names = "--time",
            paramLabel = "[D-]HH:MM:SS",
            description = "The job's time limit. Default: the partition's.")
    @Nullable
    String time;

    @Option(names = "--account", paramLabel = "NAME", description = "The account to charge.")
    @Nullable
    String account;

    @Option(names = "--partition", paramLabel = "NAME", description = "The partition to run in.")
    @Nullable
    String partition;

    @Option(names = "--mem", paramLabel = "SIZE", description = "Memory on each node, as in 64G; 0 asks for all.")
    @Nullable
    String memory;

    @Option(names = "--module", paramLabel = "NAME", description = "An environment module to load. Repeatable.")
    List<String> modules = new ArrayList<>();

    @Option(
            names = "--sbatch",
            paramLabel = "NAME[=VALUE]",
            description = "Any other long option of sbatch, as in qos=debug or exclusive. Repeatable.")
    List<String> others = new ArrayList<>();

    @Option(
            names = "--warning",
            paramLabel = "SECONDS",
            description = "How long before the time limit SLURM signals the run to save itself."
                    + " Default: 120, or a quarter of a shorter job.")
    @Nullable
    Integer warning;

    @Option(
            names = "--requeues",
            paramLabel = "N",
            description = "How often a job that runs out of time goes back into the queue. Default: 10.")
    int requeues = 10;

    public OptionalInt ranksPerNode() {
        if (ranksPerNode != null && ranksPerNode < 1) {
            throw new InputException("--ranks-per-node " + ranksPerNode, "a node needs at least one rank");
        }
        return ranksPerNode == null ? OptionalInt.empty() : OptionalInt.of(ranksPerNode);
    }
}
