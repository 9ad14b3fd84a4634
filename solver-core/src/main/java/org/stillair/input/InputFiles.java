package org.stillair.input;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Opens the bytes of a user's file, gzipped or not, and says how many there can be. */
public final class InputFiles {
    /** The most that deflate, the method of gzip and of HDF5, can shrink anything by. */
    public static final int BEST_COMPRESSION = 1032;

    private static final int BUFFER_BYTES = 1 << 16;

    private InputFiles() {}

    /** The first bytes of a file, or all of a shorter one, from which to tell what kind it is. */
    public static byte[] head(Path file, int count) {
        try (InputStream in = open(file)) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw new InputException(file.toString(), explain(e));
        }
    }

    /** The most bytes that the file can give, found without reading it. */
    public static long capacity(Path file) {
        if (!Files.isRegularFile(file)) {
            return Integer.MAX_VALUE * (long) BEST_COMPRESSION;
        }
        try {
            return Files.size(file) * (isGzipped(file) ? BEST_COMPRESSION : 1);
        } catch (IOException e) {
            throw new InputException(file.toString(), explain(e));
        }
    }

    public static boolean isGzipped(Path file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 2)) {
            return startsWith(in, 0x1f, 0x8b);
        } catch (IOException e) {
            throw new InputException(file.toString(), explain(e));
        }
    }

    /** The file's content, in a stream that supports marks. */
    static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder, not a file");
        }
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            return startsWith(in, 0x1f, 0x8b) ? new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES)) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Why a file could not be read, in the user's terms. */
    static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        } else if (failure instanceof AccessDeniedException) {
            return "no permission to read this file";
        } else if (failure instanceof EOFException) {
            return "the file is truncated: its gzip data stops short";
        } else if (failure instanceof ZipException) {
            return "the file's gzip data is damaged (" + failure.getMessage() + ")";
        } else if (failure instanceof StreamCorruptedException) {
            return String.valueOf(failure.getMessage());
        }
        return "the file cannot be read (" + failure.getMessage() + ")";
    }

    static boolean startsWith(InputStream in, int... prefix) throws IOException {
        byte[] head = peek(in, prefix.length);
        for (int i = 0; i < prefix.length; i++) {
            if (i == head.length || head[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] head = in.readNBytes(count);
        in.reset();
        return head;
    }
}
