package org.stillair.launch.output;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** Writes a file so that a reader, or a crash, finds either the old one or the whole new one. */
public final class AtomicFile {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) {
        write(file, Optional.empty(), content);
    }

    /** Like {@link #write}, but the file that is replaced lives on as {@code kept}. */
    public static void writeKeeping(Path file, Path kept, Content content) {
        write(file, Optional.of(kept), content);
    }

    private static void write(Path file, Optional<Path> kept, Content content) {
        Path draft = draftOf(file);
        try {
            try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
                OutputStream out = new BufferedOutputStream(stream, 1 << 16);
                content.writeTo(out);
                out.flush();
                stream.getFD().sync();
                if (kept.isPresent() && Files.isRegularFile(file)) {
                    duplicate(file, kept.get());
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + file + ": " + e.getMessage(), e);
        }
    }

    /** Gives a file that is only ever replaced, never changed, a second name. */
    static void duplicate(Path file, Path twin) throws IOException {
        Path draft = draftOf(twin);
        Files.deleteIfExists(draft);
        try {
            linkOrCopy(file, draft);
            Files.move(draft, twin, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void linkOrCopy(Path file, Path twin) throws IOException {
        try {
            Files.createLink(twin, file);
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.copy(file, twin);
        }
    }

    /** Always the same name, so that what a killed run leaves behind is replaced by the next. */
    private static Path draftOf(Path file) {
        return file.resolveSibling("." + file.getFileName() + ".part");
    }
}
