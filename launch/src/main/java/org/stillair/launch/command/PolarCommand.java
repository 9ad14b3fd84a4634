package org.stillair.launch.command;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import org.stillair.launch.option.BlocksOption;
import org.stillair.launch.option.NumberList;
import org.stillair.launch.option.RanksOption;
import org.stillair.launch.option.SolveOptions;
import org.stillair.launch.study.Polar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stillair polar}. */
@Command(
        name = "polar",
        description = "Sweep angles of attack and Mach numbers, each point started from its neighbours.",
        sortOptions = false)
final class PolarCommand implements Callable<Integer> {
    private final Starter starter;

    @Option(
            names = "--alpha",
            paramLabel = "LIST",
            description = "The angles in degrees: numbers and ranges first:last:step, as in -4:16:2 or 0:8:2,9,10.")
    @Nullable
    String alphas;

    @Option(names = "--mach", paramLabel = "LIST", description = "The Mach numbers, likewise. Default: the case's.")
    @Nullable
    String machs;

    @Mixin
    RanksOption ranks = new RanksOption();

    @Mixin
    SolveOptions options = new SolveOptions();

    @Mixin
    BlocksOption blocks = new BlocksOption();

    PolarCommand(Starter starter) {
        this.starter = starter;
    }

    @Override
    public Integer call() {
        if (alphas == null && machs == null) {
            throw new InputException("a polar needs something to sweep, as in --alpha -4:16:2 or --mach 0.6,0.7");
        }
        OptionalInt asked = ranks.asked();
        Polar polar = new Polar(
                options.request(blocks),
                machs == null ? List.of() : NumberList.numbers("--mach", machs),
                alphas == null ? List.of() : NumberList.numbers("--alpha", alphas),
                options.restart(),
                options.folder());
        return polar.solve(run -> starter.start(run, asked));
    }
}
