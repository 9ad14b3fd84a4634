package org.stillair.launch.command;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.stillair.launch.checkpoint.Checkpoints;
import org.stillair.launch.checkpoint.Layout;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.option.BlocksOption;
import org.stillair.launch.option.RanksOption;
import org.stillair.launch.option.SolveOptions;
import org.stillair.launch.run.Inputs;
import org.stillair.launch.run.Run;
import org.stillair.launch.run.StopRequest;
import org.stillair.launch.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stillair run}. */
@Command(name = "run", description = "Solve one case.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private final Starter starter;

    @Mixin
    RanksOption ranks = new RanksOption();

    @Mixin
    SolveOptions options = new SolveOptions();

    @Mixin
    BlocksOption blocks = new BlocksOption();

    RunCommand(Starter starter) {
        this.starter = starter;
    }

    @Override
    public Integer call() {
        OptionalInt asked = ranks.asked();
        StopRequest stop = StopRequest.listen();
        Inputs inputs = new Inputs(options.request(blocks));
        Layout layout = inputs.layout();
        Supplier<Optional<StoredState>> named = () -> options.restart().map(path -> Checkpoints.named(path, layout));
        Task task = options.resume()
                ? Task.resuming(named, layout, inputs.solved(), options.folder())
                : Task.from(named.get(), inputs.solved(), options.folder(), true);
        return starter.start(new Run(inputs, task, result -> Optional.empty(), stop), asked);
    }
}
