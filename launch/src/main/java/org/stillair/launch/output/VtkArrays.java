package org.stillair.launch.output;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.ObjIntConsumer;
import java.util.zip.InflaterInputStream;

/** The text of a binary array in a VTK XML file: a header of sizes, then zlib blocks, each part in base 64. */
final class VtkArrays {
    private static final int BLOCK_BYTES = 1 << 16;

    private VtkArrays() {}

    /**
     * Encodes {@code count} values of {@code size} bytes each.
     *
     * @param put appends the value with a given index to a buffer
     */
    static String encode(int count, int size, ObjIntConsumer<ByteBuffer> put) {
        int perBlock = BLOCK_BYTES / size;
        int blocks = (count + perBlock - 1) / perBlock;
        ByteBuffer header = ByteBuffer.allocate((3 + blocks) * Long.BYTES).order(LITTLE_ENDIAN);
        header.putLong(blocks).putLong(BLOCK_BYTES).putLong((long) (count % perBlock) * size);
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(LITTLE_ENDIAN);
        for (int start = 0; start < count; start += perBlock) {
            block.clear();
            for (int index = start; index < Math.min(count, start + perBlock); index++) {
                put.accept(block, index);
            }
            byte[] stored = Zlib.compress(block.flip());
            header.putLong(stored.length);
            compressed.writeBytes(stored);
        }
        Base64.Encoder base64 = Base64.getEncoder();
        return base64.encodeToString(header.array()) + base64.encodeToString(compressed.toByteArray());
    }

    /** The reverse of {@link #encode}. */
    static ByteBuffer decode(String text) throws IOException {
        int blocks =
                (int) decoded(text.substring(0, base64Length(3 * Long.BYTES))).getLong();
        int headerLength = base64Length((3 + blocks) * Long.BYTES);
        ByteBuffer header = decoded(text.substring(0, headerLength));
        byte[] stored = decoded(text.substring(headerLength)).array();
        ByteArrayOutputStream plain = new ByteArrayOutputStream(BLOCK_BYTES);
        int offset = 0;
        for (int block = 0; block < blocks; block++) {
            int length = (int) header.getLong((3 + block) * Long.BYTES);
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored, offset, length))) {
                in.transferTo(plain);
            }
            offset += length;
        }
        return ByteBuffer.wrap(plain.toByteArray()).order(LITTLE_ENDIAN);
    }

    private static int base64Length(int bytes) {
        return 4 * ((bytes + 2) / 3);
    }

    private static ByteBuffer decoded(String base64) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(LITTLE_ENDIAN);
    }
}
