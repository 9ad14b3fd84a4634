package org.stillair.launch.ranks;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.stillair.input.InputException;
import org.stillair.launch.watch.Invitation;
import org.stillair.launch.watch.Threads;

/** The file in which the first task of a step leaves the invitation for the others. Only its owner can read it. */
final class MeetingFile implements Closeable {
    private static final Duration TIME_TO_LOOK = Duration.ofSeconds(5);

    private final Path folder;
    private final Path file;

    /** @param command a checksum of the first task's arguments */
    record Notice(Invitation invitation, String command) {}

    /** In the working folder, which all tasks share for the results, or else in the home folder. */
    MeetingFile(String step) {
        Path working = Path.of("").toAbsolutePath();
        folder = Files.isWritable(working) ? working : Path.of(System.getProperty("user.home"));
        file = folder.resolve(".stillair-job-" + step);
    }

    void post(Notice notice) throws IOException {
        // A temporary file is private from its first moment.
        Path draft = Files.createTempFile(folder, ".stillair-job-", ".part");
        try {
            Files.writeString(draft, notice.invitation().encode() + "\n" + notice.command());
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // A full disk still takes an empty file, which spares the others their wait.
            Files.write(file, new byte[0]);
            Threads.pause(TIME_TO_LOOK);
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    @SuppressWarnings("StreamResourceLeak") // The stream is closed at once.
    Optional<Notice> read() throws IOException {
        // Opening the folder makes an NFS client forget that the file was absent a moment ago.
        Files.newDirectoryStream(folder).close();
        try {
            Object owner = Files.getAttribute(file, "unix:uid", LinkOption.NOFOLLOW_LINKS);
            if (!owner.equals(Files.getAttribute(Path.of("/proc/self"), "unix:uid"))) {
                throw new InputException(file.toString(), "belongs to another user; start in a folder of your own");
            }
            if (Files.size(file) == 0) {
                throw new IOException("rank 0 could not write " + file);
            }
            List<String> lines = List.of(Files.readString(file).split("\n", -1));
            return Optional.of(new Notice(Invitation.decode(lines.get(0)), lines.get(lines.size() - 1)));
        } catch (NoSuchFileException notYet) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
