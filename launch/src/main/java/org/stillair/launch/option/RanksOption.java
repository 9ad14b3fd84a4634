package org.stillair.launch.option;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The option of the commands that solve on one number of ranks. */
public final class RanksOption {
    @Option(
            names = "--ranks",
            paramLabel = "N",
            description =
                    "How many ranks to solve on. Default: what suits the mesh and the cores, or the SLURM allocation.")
    @Nullable
    Integer ranks;

    @Mixin
    Limits limits = new Limits();

    public OptionalInt asked() {
        return ranks == null ? OptionalInt.empty() : OptionalInt.of(checked(ranks));
    }

    public static int checked(int ranks) {
        if (ranks < 1) {
            throw new InputException("--ranks " + ranks, "a run needs at least one rank");
        }
        return ranks;
    }
}
