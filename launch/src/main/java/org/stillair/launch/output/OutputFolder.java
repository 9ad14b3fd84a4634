package org.stillair.launch.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.stillair.input.InputException;

/**
 * The folder that one run writes into. While the run lasts, an earlier result waits in a folder of its own and the
 * summary says {@code failed}. So however the run ends, nothing is lost, and no summary vouches for another run's
 * files.
 */
public final class OutputFolder implements AutoCloseable {
    static final String EARLIER = "earlier-result";

    private static final String CASE_HEADER =
            "# Written by Stillair: the case as solved. The next run into this folder replaces it.\n";

    private final Path path;
    private final FolderLock lock;
    private boolean begun;

    private OutputFolder(Path path, FolderLock lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Creates the folder if need be, and makes sure that this run may write there. Changes no result. */
    public static OutputFolder claim(Path path) {
        refuseUsersCase(path.resolve(ResultFiles.CASE));
        return new OutputFolder(path, FolderLock.claim(path));
    }

    /** Whether the run that last began in a folder was of this case. */
    public static boolean isOfCase(Path path, String caseToml) {
        try {
            return Files.readString(path.resolve(ResultFiles.CASE)).equals(CASE_HEADER + caseToml);
        } catch (IOException none) {
            return false;
        }
    }

    public Path path() {
        return path;
    }

    /** Makes room for this run's files, and writes the first of them. */
    public synchronized void begin(String caseToml) {
        fail("the run has not ended: it is still going, or it was killed");
        AtomicFile.write(path.resolve(ResultFiles.CASE), out -> out.write((CASE_HEADER + caseToml).getBytes(UTF_8)));
    }

    /** Records why the run has no result. */
    public synchronized void fail(String cause) {
        if (!begun) {
            moveResultTo(EARLIER);
            begun = true;
        }
        Summary.failed(cause).write(path.resolve(ResultFiles.SUMMARY));
    }

    /** Declares the result complete, and lets the earlier one go. */
    public synchronized void finish(Result result) {
        Summary.of(result).write(path.resolve(ResultFiles.SUMMARY));
        try {
            deleteResult(path.resolve(EARLIER));
            Files.deleteIfExists(path.resolve(EARLIER).resolve(ResultFiles.CHECKPOINT));
            deleteIfEmpty(path.resolve(EARLIER));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + path.resolve(EARLIER) + ": " + FolderLock.explain(e), e);
        }
    }

    @Override
    public void close() {
        lock.close();
    }

    /** Clears the folder. If it held a result, that takes the place of any in the subfolder of this name. */
    void moveResultTo(String name) {
        try {
            // What a failed run left must not displace the last real result.
            if (Summary.isOfResult(path.resolve(ResultFiles.SUMMARY))) {
                setAside(path.resolve(name));
            }
            deleteResult(path);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot set aside the result in " + path + ": " + FolderLock.explain(e), e);
        }
    }

    /** The checkpoint also stays where it is, to resume from, until a new one takes its place. */
    private void setAside(Path earlier) throws IOException {
        Files.createDirectories(earlier);
        // With no summary there, its files are this result's, from a move that was cut short.
        if (Files.exists(earlier.resolve(ResultFiles.SUMMARY))) {
            deleteResult(earlier);
        }
        if (Files.isRegularFile(path.resolve(ResultFiles.CHECKPOINT))) {
            AtomicFile.duplicate(path.resolve(ResultFiles.CHECKPOINT), earlier.resolve(ResultFiles.CHECKPOINT));
        }
        for (String name : ResultFiles.in(path)) {
            Path target = earlier.resolve(name);
            Files.createDirectories(target.resolveSibling(""));
            Files.move(path.resolve(name), target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void deleteResult(Path folder) throws IOException {
        for (String name : ResultFiles.in(folder)) {
            Files.delete(folder.resolve(name));
        }
        deleteIfEmpty(folder.resolve(ResultFiles.PIECES));
    }

    private static void deleteIfEmpty(Path folder) throws IOException {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.findAny().isEmpty()) {
                    Files.delete(folder);
                }
            }
        }
    }

    /** Of all the names that a run writes, this is the one that users also give to their own input. */
    private static void refuseUsersCase(Path file) {
        byte[] header = CASE_HEADER.getBytes(UTF_8);
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                if (!Arrays.equals(in.readNBytes(header.length), header)) {
                    throw new InputException(
                            file.toString(),
                            "the run would overwrite this file, which no run wrote; rename it, or give another --out");
                }
            } catch (IOException e) {
                throw FolderLock.unwritable(file.resolveSibling(""), e);
            }
        }
    }
}
