package org.stillair.partition.packing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.stillair.input.InputException;

/** Reads what a {@link Packer} wrote. A length that the bytes cannot hold is refused before anything is allocated. */
public final class Unpacker {
    private final ByteBuffer buffer;

    public Unpacker(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    public int getInt() {
        return take(Integer.BYTES).getInt();
    }

    public int[] getInts() {
        ByteBuffer bytes = take((long) Integer.BYTES * getInt());
        int[] values = new int[bytes.remaining() / Integer.BYTES];
        bytes.asIntBuffer().get(values);
        return values;
    }

    public double[] getDoubles() {
        ByteBuffer bytes = take((long) Double.BYTES * getInt());
        double[] values = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        return values;
    }

    public byte[] getBytes() {
        ByteBuffer bytes = take(getInt());
        byte[] values = new byte[bytes.remaining()];
        bytes.get(values);
        return values;
    }

    public String getText() {
        return new String(getBytes(), StandardCharsets.UTF_8);
    }

    /** Reads a count, and then that many items. */
    public <T> List<T> getList(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = getInt(); left > 0; left--) {
            items.add(item.get());
        }
        return List.copyOf(items);
    }

    /** Reads a count, and then that many names, each followed by its value. */
    public <T> Map<String, T> getMap(Supplier<T> value) {
        Map<String, T> items = new TreeMap<>();
        for (int left = getInt(); left > 0; left--) {
            items.put(getText(), value.get());
        }
        return items;
    }

    private ByteBuffer take(long bytes) {
        if (bytes < 0 || bytes > buffer.remaining()) {
            throw new InputException("the packed data is cut short or damaged at byte " + buffer.position());
        }
        ByteBuffer taken = buffer.slice(buffer.position(), (int) bytes).order(ByteOrder.LITTLE_ENDIAN);
        buffer.position(buffer.position() + (int) bytes);
        return taken;
    }
}
