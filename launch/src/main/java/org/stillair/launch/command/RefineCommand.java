package org.stillair.launch.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import org.stillair.launch.option.NumberList;
import org.stillair.launch.option.RanksOption;
import org.stillair.launch.option.SolveOptions;
import org.stillair.launch.study.Grid;
import org.stillair.launch.study.Refinement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stillair refine}. */
@Command(
        name = "refine",
        description = "Solve on a family of meshes, and put error bars on the forces.",
        sortOptions = false)
final class RefineCommand implements Callable<Integer> {
    private final Starter starter;

    @Option(
            names = "--levels",
            paramLabel = "LIST",
            description = "The levels of a generated mesh, as in 0,1,2 or 0:1:0.5.")
    @Nullable
    String levels;

    @Option(
            names = "--meshes",
            paramLabel = "FILE",
            split = ",",
            description = "Or mesh files, between commas, which take the place of the case's own in turn.")
    List<Path> meshes = new ArrayList<>();

    @Mixin
    RanksOption ranks = new RanksOption();

    @Mixin
    SolveOptions options = new SolveOptions();

    RefineCommand(Starter starter) {
        this.starter = starter;
    }

    @Override
    public Integer call() {
        if ((levels == null) == meshes.isEmpty()) {
            throw new InputException(
                    "give either --levels, as in 0,1,2, or --meshes, as in coarse.su2,medium.su2,fine.su2");
        }
        OptionalInt asked = ranks.asked();
        List<Grid> grids = levels == null ? Grid.read(meshes) : Grid.generated(NumberList.numbers("--levels", levels));
        return new Refinement(options.request(), grids, options.restart(), options.folder())
                .solve(run -> starter.start(run, asked));
    }
}
