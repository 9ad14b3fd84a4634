package org.stillair.partition.packing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.stillair.input.InputException;

/** Writes little-endian primitives, each array after its length, for {@link Unpacker} to read in the same order. */
public final class Packer {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private ByteBuffer buffer = ByteBuffer.allocate(0);

    public Packer putInt(int value) {
        reserve(Integer.BYTES).putInt(value);
        return this;
    }

    public Packer putInts(int[] values) {
        putInt(values.length)
                .reserve((long) Integer.BYTES * values.length)
                .asIntBuffer()
                .put(values);
        return this;
    }

    public Packer putDoubles(double[] values) {
        putInt(values.length)
                .reserve((long) Double.BYTES * values.length)
                .asDoubleBuffer()
                .put(values);
        return this;
    }

    public Packer putBytes(byte[] values) {
        putInt(values.length).reserve(values.length).put(values);
        return this;
    }

    public Packer putText(String text) {
        return putBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a count, and then the names in order, each followed by what {@code value} puts here. */
    public <T> Packer putMap(Map<String, T> items, Consumer<T> value) {
        putInt(items.size());
        new TreeMap<>(items).forEach((name, item) -> {
            putText(name);
            value.accept(item);
        });
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    /** Moves past the next bytes, and returns them to be filled. */
    private ByteBuffer reserve(long bytes) {
        int start = buffer.position();
        long end = start + bytes;
        if (end > LARGEST_ARRAY) {
            throw new InputException("one rank's share of the mesh exceeds 2 GB: use more ranks");
        }
        if (end > buffer.capacity()) {
            buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), (int) Math.min(LARGEST_ARRAY, end + end / 2)));
        }
        return buffer.position((int) end).slice(start, (int) bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
