package org.stillair.partition.packing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.stillair.input.InputException;

/**
 * A file of a partitioned mesh: a line that names the format, its version, the content's length, the content, and the
 * CRC-32C of the content. The three numbers are big-endian and of 32 bits.
 */
public final class BlockFile {
    private static final byte[] MAGIC = "Stillair blocks\n".getBytes(US_ASCII);
    private static final int FORMAT = 1;
    private static final int FRAME_BYTES = MAGIC.length + 3 * Integer.BYTES;

    private BlockFile() {}

    public static void write(byte[] content, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.write(MAGIC);
        out.writeInt(FORMAT);
        out.writeInt(content.length);
        out.write(content);
        out.writeInt(checksum(content));
    }

    /** The content of a file, which is refused by name if it is missing, damaged or of another format. */
    public static byte[] read(Path file) {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
                throw refusal(file, "this is not a Stillair block file, or its start is damaged");
            }
            int format = in.readInt();
            if (format != FORMAT) {
                throw refusal(file, "this block file has format " + format + ", and this version reads " + FORMAT);
            }
            int length = in.readInt();
            if (length < 0 || length != Files.size(file) - FRAME_BYTES) {
                throw refusal(file, "this block file is damaged: it is not as long as its header says");
            }
            byte[] content = in.readNBytes(length);
            if (in.readInt() != checksum(content)) {
                throw refusal(file, "this block file is damaged: its checksum does not match");
            }
            return content;
        } catch (NoSuchFileException e) {
            throw refusal(file, "this block file is missing");
        } catch (EOFException e) {
            throw refusal(file, "this block file is damaged: it is cut short");
        } catch (IOException e) {
            throw new InputException(file.toString(), "this block file cannot be read (" + e + ")");
        }
    }

    public static int checksum(byte[] content) {
        CRC32C crc = new CRC32C();
        crc.update(content);
        return (int) crc.getValue();
    }

    /** An error that names the file and the cure. */
    public static InputException refusal(Path file, String cause) {
        return new InputException(file.toString(), cause + "; write the blocks anew with \"stillair partition\"");
    }
}
