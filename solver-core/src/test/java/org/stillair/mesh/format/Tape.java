package org.stillair.mesh.format;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.stillair.input.BinaryForm;

/** Writes a test's file, a number at a time, as text or in a binary form. */
final class Tape {
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final ByteArrayOutputStream record = new ByteArrayOutputStream();
    private final BinaryForm form;

    /** The form is "text", or as in a ugrid's name: b8, lb4, r8, lb8l and so on. */
    Tape(String name) {
        form = name.equals("text")
                ? null
                : new BinaryForm(
                        name.startsWith("l") ? LITTLE_ENDIAN : BIG_ENDIAN,
                        name.contains("r"),
                        name.endsWith("l") ? 8 : 4,
                        name.contains("8") ? 8 : 4);
    }

    boolean binary() {
        return form != null;
    }

    Tape integers(int... values) {
        Arrays.stream(values).forEach(value -> put(value, 4, bytes -> bytes.putInt(value)));
        return this;
    }

    Tape naturals(int... values) {
        if (!binary() || form.naturalBytes() == 4) {
            return integers(values);
        }
        Arrays.stream(values).forEach(value -> put(value, 8, bytes -> bytes.putLong(value)));
        return this;
    }

    Tape reals(double... values) {
        for (double value : values) {
            if (binary() && form.realBytes() == 4) {
                put(value, 4, bytes -> bytes.putFloat((float) value));
            } else {
                put(value, 8, bytes -> bytes.putDouble(value));
            }
        }
        return this;
    }

    Tape text(String text) {
        record.writeBytes(text.getBytes(UTF_8));
        return this;
    }

    /** Ends a line of text, or a Fortran record. */
    Tape end() {
        byte[] marker = binary() && form.records()
                ? ByteBuffer.allocate(4)
                        .order(form.order())
                        .putInt(record.size())
                        .array()
                : new byte[0];
        file.writeBytes(marker);
        file.writeBytes(record.toByteArray());
        file.writeBytes(binary() ? marker : new byte[] {'\n'});
        record.reset();
        return this;
    }

    byte[] bytes() {
        return (record.size() > 0 ? end() : this).file.toByteArray();
    }

    private void put(Object value, int size, Consumer<ByteBuffer> encoder) {
        if (binary()) {
            ByteBuffer bytes = ByteBuffer.allocate(size).order(form.order());
            encoder.accept(bytes);
            record.writeBytes(bytes.array());
        } else {
            text(value + " ");
        }
    }
}
