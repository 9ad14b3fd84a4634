package org.stillair.launch.checkpoint;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stillair.input.InputException;
import org.stillair.launch.output.AtomicFile;
import org.stillair.launch.output.ResultFiles;

/** The two checkpoints that an output folder keeps: the newest, and the one before it. */
public final class Checkpoints {
    private Checkpoints() {}

    /** Adds a checkpoint. Whenever the process dies, the folder is left with a whole one if it had one. */
    public static void save(Path folder, Checkpoint checkpoint, Iterator<double[]> state) {
        AtomicFile.writeKeeping(
                folder.resolve(ResultFiles.CHECKPOINT),
                folder.resolve(ResultFiles.PREVIOUS_CHECKPOINT),
                out -> CheckpointFile.write(checkpoint, state, out));
    }

    /** Opens the checkpoint that the user named, or that of the folder. A refusal offers the previous one if it would do. */
    public static StoredState named(Path path, Layout needed) {
        Path file = Files.isRegularFile(path) ? path : path.resolve(ResultFiles.CHECKPOINT);
        try {
            return CheckpointFile.open(file, needed);
        } catch (InputException refusal) {
            Path previous = file.resolveSibling(ResultFiles.PREVIOUS_CHECKPOINT);
            firstSound(List.of(previous), needed, alsoRefused -> {})
                    .orElseThrow(() -> refusal)
                    .close();
            throw new InputException(
                    refusal.getMessage() + ". The previous one is sound: go on from it with --restart " + previous);
        }
    }

    /** Opens the newest checkpoint of a folder that will do, and tells {@code refusals} why it passed over any. */
    public static Optional<StoredState> newest(Path folder, Layout needed, Consumer<String> refusals) {
        List<Path> files =
                List.of(folder.resolve(ResultFiles.CHECKPOINT), folder.resolve(ResultFiles.PREVIOUS_CHECKPOINT));
        return firstSound(files, needed, refusals);
    }

    private static Optional<StoredState> firstSound(List<Path> files, Layout needed, Consumer<String> refusals) {
        for (Path file : files) {
            try {
                if (Files.exists(file)) {
                    return Optional.of(CheckpointFile.open(file, needed));
                }
            } catch (InputException refusal) {
                refusals.accept(String.valueOf(refusal.getMessage()));
            }
        }
        return Optional.empty();
    }
}
