package org.stillair.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The content of a Fortran unformatted file, without the length that stands before and after each record. A record
 * over 2 GB comes in pieces whose lengths are negative.
 */
final class FortranRecords extends InputStream {
    private final InputStream in;
    private final ByteOrder order;
    private long length = -1;
    private long left;

    /** Reads from a stream that supports marks. */
    FortranRecords(InputStream in, ByteOrder order) {
        this.in = in;
        this.order = order;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
        while (left == 0) {
            if (length >= 0 && marker() != length) {
                throw new StreamCorruptedException("the file is damaged: a Fortran record's two lengths differ");
            }
            length = -1;
            if (InputFiles.peek(in, 1).length == 0) {
                return -1;
            }
            length = marker();
            left = length;
        }
        int count = in.read(into, offset, (int) Math.min(most, left));
        if (count < 0) {
            throw truncated();
        }
        left -= count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private long marker() throws IOException {
        byte[] bytes = in.readNBytes(Integer.BYTES);
        if (bytes.length < Integer.BYTES) {
            throw truncated();
        }
        return Math.abs((long) ByteBuffer.wrap(bytes).order(order).getInt());
    }

    private static IOException truncated() {
        return new StreamCorruptedException("the file is truncated: it ends within a Fortran record");
    }
}
