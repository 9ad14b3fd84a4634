package org.stillair.launch.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.stillair.input.InputException;

/** Keeps a second run out of a folder. The system lets go of it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
    // The file stays when the run ends: deleting it would let two later runs lock two different files.
    private static final String NAME = ".stillair-lock";

    private final FileChannel channel;

    private FolderLock(Path folder) throws IOException {
        channel = FileChannel.open(folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (heldByAnother(folder)) {
            channel.close();
            throw new InputException(folder.toString(), "another run is writing here; give this one its own --out");
        }
    }

    /** Creates the folder if need be, and makes sure that this process, and no other, may write there. */
    public static FolderLock claim(Path folder) {
        try {
            Files.createDirectories(folder);
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
            return new FolderLock(folder);
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    static InputException unwritable(Path folder, IOException failure) {
        return new InputException(folder.toString(), "the results cannot be written here: " + explain(failure));
    }

    static String explain(IOException failure) {
        if (failure instanceof AccessDeniedException denied) {
            return "no permission to write " + denied.getFile();
        }
        if (failure instanceof FileAlreadyExistsException blocked) {
            return blocked.getFile() + " is a file, not a folder";
        }
        return String.valueOf(failure.getMessage());
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean heldByAnother(Path folder) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return true;
        } catch (IOException noLocks) {
            // Some parallel file systems are mounted without locks, and a run must still be possible there.
            System.err.println("stillair: " + folder + ": this file system has no locks; start no other run there");
            return false;
        }
    }
}
