package org.stillair.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** The bytes of a large text file, a line at a time, however its lines end. */
final class LineBuffer implements AutoCloseable {
    private static final int LONGEST_LINE = 1 << 18;

    /** Holds the current line from {@link #start} up to {@link #end}. */
    final byte[] bytes = new byte[LONGEST_LINE];

    private final String file;
    private final boolean freeForm;
    private final InputStream in;
    private int filled;
    private int start;
    private int end = -1;
    private int number;
    private boolean exhausted;
    private boolean goesOn;

    /** In {@code freeForm} a comma is a blank too, and a long line comes in pieces that end at blanks. */
    LineBuffer(Path file, boolean freeForm) {
        this.file = file.toString();
        this.freeForm = freeForm;
        try {
            in = TextFiles.open(file);
        } catch (IOException e) {
            throw new InputException(this.file, InputFiles.explain(e));
        }
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    /** That of the current line, counted from 1. */
    int number() {
        return number;
    }

    boolean isBlank(byte character) {
        return (character >= 0 && character <= ' ') || (character == ',' && freeForm);
    }

    /** Moves to the next line; false at the end of the file. */
    boolean advance() {
        start = end + 1;
        int found = findEnd();
        // One byte beyond the line must be in sight, to tell a lone carriage return from the start of a pair.
        if (found + 1 >= filled && !exhausted) {
            refill();
            found = findEnd();
        }
        if (start >= filled) {
            return false;
        }
        number += goesOn ? 0 : 1;
        goesOn = found + 1 >= filled && !exhausted;
        if (goesOn) {
            end = lastBlank();
            return true;
        }
        boolean pair = found + 1 < filled && bytes[found] == '\r' && bytes[found + 1] == '\n';
        end = pair ? found + 1 : found;
        return true;
    }

    /** A fault of the current line. */
    InputException error(String cause) {
        if (number == 0) {
            return new InputException(file, cause);
        }
        boolean cutShort = exhausted && end == filled && !cause.contains("truncated");
        return new InputException(
                file, number, cutShort ? cause + "; the file stops in this line, as if truncated" : cause);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw error(InputFiles.explain(e));
        }
    }

    /** Where to break a line that is longer than the buffer. */
    private int lastBlank() {
        for (int at = filled - 2; freeForm && at > start; at--) {
            if (isBlank(bytes[at])) {
                return at;
            }
        }
        throw error("the line is over " + LONGEST_LINE / 1024 + " kB long; is this a text file?");
    }

    private int findEnd() {
        int at = start;
        while (at < filled && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        return at;
    }

    private void refill() {
        filled -= start;
        System.arraycopy(bytes, start, bytes, 0, filled);
        start = 0;
        try {
            while (filled < bytes.length && !exhausted) {
                int count = in.read(bytes, filled, bytes.length - filled);
                exhausted = count < 0;
                filled += Math.max(count, 0);
            }
        } catch (IOException e) {
            for (int at = 0; at < filled; at++) {
                number += bytes[at] == '\n' ? 1 : 0;
            }
            number++;
            throw error(InputFiles.explain(e));
        }
    }
}
