package org.stillair.launch.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.checkpoint.Checkpoints;
import org.stillair.launch.checkpoint.Layout;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.output.OutputFolder;

/**
 * One solve, as rank 0 sees it. It holds its folder and its start until it is closed.
 *
 * @param start empty to start from the free stream
 * @param resumed whether the start is the folder's own checkpoint, so that its history goes on
 * @param shown whether its steps go to the terminal, and it gets a report of its own
 */
public record Task(Case solved, OutputFolder folder, Optional<StoredState> start, boolean resumed, boolean shown)
        implements AutoCloseable {

    /** A solve that starts from {@code start}, whatever its folder holds. */
    public static Task from(Optional<StoredState> start, Case solved, Path out, boolean shown) {
        return new Task(solved, OutputFolder.claim(out), start, false, shown);
    }

    /**
     * A run that goes on from the newest sound checkpoint in its folder, and without one starts from {@code otherwise}.
     * It never starts afresh over checkpoints that it cannot use: they may be all that is left of another case's work.
     */
    public static Task resuming(Supplier<Optional<StoredState>> otherwise, Layout layout, Case solved, Path out) {
        List<String> refusals = new ArrayList<>();
        Optional<StoredState> own = Checkpoints.newest(out, layout, refusals::add);
        Optional<StoredState> start = own.or(otherwise);
        if (start.isEmpty() && !refusals.isEmpty()) {
            throw new InputException(refusals.get(0) + ". There is no previous one that will do. To start afresh, give"
                    + " another --out, or leave out --resume");
        }
        refusals.forEach(Task::passOver);
        return new Task(solved, OutputFolder.claim(out), start, own.isPresent(), true);
    }

    /** One of a study's solves, which resumes only what the same case left in its folder. */
    public static Task ofStudy(
            Supplier<Optional<StoredState>> otherwise, Layout layout, Case solved, Path out, boolean shown) {
        Optional<StoredState> own = OutputFolder.isOfCase(out, solved.toml())
                ? Checkpoints.newest(out, layout, Task::passOver)
                : Optional.empty();
        Optional<StoredState> start = own.or(otherwise);
        return new Task(solved, OutputFolder.claim(out), start, own.isPresent(), shown);
    }

    private static void passOver(String refusal) {
        System.err.println("stillair: " + refusal + "; passing it over");
    }

    PrintStream terminal() {
        return shown ? System.out : new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    }

    @Override
    public void close() {
        start.ifPresent(StoredState::close);
        folder.close();
    }
}
