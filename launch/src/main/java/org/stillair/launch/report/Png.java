package org.stillair.launch.report;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.stillair.launch.output.Zlib;

/** Writes a PNG with a palette. ImageIO would need the desktop module, and would take longer to load than this to run. */
final class Png {
    private static final String SIGNATURE = "89504e470d0a1a0a";
    private static final byte[] EIGHT_BIT_PALETTE = {8, 3, 0, 0, 0};

    private Png() {}

    /**
     * Encodes lines of equal length, from the top down.
     *
     * @param palette each colour as 0xRRGGBB
     */
    static byte[] of(byte[][] lines, int[] palette) {
        int width = lines[0].length;
        ByteBuffer colours = ByteBuffer.allocate(3 * palette.length);
        for (int colour : palette) {
            colours.put((byte) (colour >> 16)).putShort((short) colour);
        }
        ByteBuffer pixels = ByteBuffer.allocate(lines.length * (1 + width));
        for (byte[] line : lines) {
            // The zero says that the line is not filtered.
            pixels.put((byte) 0).put(line);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(HexFormat.of().parseHex(SIGNATURE));
        chunk(
                png,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(lines.length)
                        .put(EIGHT_BIT_PALETTE)
                        .array());
        chunk(png, "PLTE", colours.array());
        chunk(png, "IDAT", Zlib.compress(pixels.flip()));
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
        chunk.putInt(data.length).put(type.getBytes(US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
