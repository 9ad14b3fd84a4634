package org.stillair.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The numbers of a binary file, and any lines of text between them. */
public final class BinaryNumbers implements Numbers {
    private static final int LONGEST_TEXT = 1024;

    private final String file;
    private final BinaryForm form;
    private final long capacity;
    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
    private long fetched;

    public BinaryNumbers(Path file, BinaryForm form) {
        this.file = file.toString();
        this.form = form;
        buffer.order(form.order());
        try {
            InputStream bytes = InputFiles.open(file);
            in = form.records() ? new FortranRecords(bytes, form.order()) : bytes;
        } catch (IOException e) {
            throw new InputException(this.file, InputFiles.explain(e));
        }
        capacity = InputFiles.capacity(file);
    }

    @Override
    public int integer(String what) {
        return holding(Integer.BYTES, what).getInt();
    }

    @Override
    public int natural(String what) {
        long value =
                form.naturalBytes() == Long.BYTES ? holding(Long.BYTES, what).getLong() : integer(what);
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw error("expected " + what + " but found " + value);
        }
        return (int) value;
    }

    @Override
    public double real(String what) {
        holding(form.realBytes(), what);
        double value = form.realBytes() == Double.BYTES ? buffer.getDouble() : buffer.getFloat();
        if (!Double.isFinite(value)) {
            throw error("expected " + what + " but found " + value);
        }
        return value;
    }

    @Override
    public String text() {
        byte[] line = new byte[LONGEST_TEXT];
        int length = 0;
        while (!atEnd()) {
            byte next = buffer.get();
            if (next == '\n' && length > 0) {
                break;
            }
            if (length < line.length && (length > 0 || next > ' ' || next < 0)) {
                line[length++] = next;
            }
        }
        return TextFiles.decode(line, 0, length).strip();
    }

    @Override
    public boolean atEnd() {
        return !holds(1);
    }

    /** Goes to the end, and returns how many bytes there were in all, without those of record lengths. */
    public long length() {
        do {
            buffer.position(buffer.limit());
        } while (holds(1));
        return fetched;
    }

    @Override
    public int line() {
        return 0;
    }

    @Override
    public void requireRoom(long count, int numbersEach, String things) {
        if (count * numbersEach > capacity / Integer.BYTES) {
            throw error("the header promises " + count + " " + things
                    + ", but the file is too short to hold them; is it truncated, or in another byte order?");
        }
    }

    @Override
    public InputException error(String cause) {
        return new InputException(file, "near byte " + (fetched - buffer.remaining()) + ": " + cause);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw error(InputFiles.explain(e));
        }
    }

    private ByteBuffer holding(int bytes, String what) {
        if (!holds(bytes)) {
            throw error("the file is truncated: it ends before " + what);
        }
        return buffer;
    }

    private boolean holds(int bytes) {
        while (buffer.remaining() < bytes) {
            buffer.compact().flip();
            try {
                int count = in.read(buffer.array(), buffer.limit(), buffer.capacity() - buffer.limit());
                if (count < 0) {
                    return false;
                }
                buffer.limit(buffer.limit() + count);
                fetched += count;
            } catch (IOException e) {
                throw error(InputFiles.explain(e));
            }
        }
        return true;
    }
}
