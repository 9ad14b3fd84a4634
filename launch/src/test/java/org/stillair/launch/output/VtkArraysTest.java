package org.stillair.launch.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VtkArraysTest {
    /** Reads as VTK's file format describes: blocks, their size, the last one's if it is short, and each as stored. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8191, 8192, 8193, 3 * 8192, 30_000})
    void anArrayOfAnyLengthIsRecovered(int count) throws IOException {
        double[] values = new Random(count).doubles(count).toArray();
        String text = VtkArrays.encode(count, Double.BYTES, (to, index) -> to.putDouble(values[index]));

        int blocks = (int) decoded(text.substring(0, 32)).getLong();
        int headerLength = 4 * ((8 * (3 + blocks) + 2) / 3);
        ByteBuffer header = decoded(text.substring(0, headerLength));
        ByteBuffer stored = decoded(text.substring(headerLength));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int block = 0; block < blocks; block++) {
            byte[] compressed = new byte[(int) header.getLong(8 * (3 + block))];
            stored.get(compressed);
            boolean isShort = block == blocks - 1 && header.getLong(16) != 0;
            assertThat(new InflaterInputStream(new ByteArrayInputStream(compressed)).transferTo(bytes))
                    .isEqualTo(header.getLong(isShort ? 16 : 8));
        }

        double[] recovered = new double[bytes.size() / Double.BYTES];
        ByteBuffer.wrap(bytes.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(recovered);
        assertThat(recovered).isEqualTo(values);
        assertThat(VtkArrays.decode(text).array()).isEqualTo(bytes.toByteArray());
    }

    private static ByteBuffer decoded(String base64) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
