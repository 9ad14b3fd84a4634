package org.stillair.launch.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.stillair.input.InputException;

/**
 * The stored form of a checkpoint, whose layout is in docs/results.md. An instance is a file that has been found sound.
 * It stays open, so a run that replaces the file meanwhile cannot change what is read.
 */
final class CheckpointFile implements StoredState {
    private static final byte[] MAGIC = "Stillair checkpoint\n".getBytes(US_ASCII);
    /** Format 2 may hold several times. A state at one is still written in format 1, which earlier versions read. */
    private static final int FORMAT = 2;

    private static final int CHUNK_VALUES = 8192;

    /** The checksum comes last, so a damaged count must not have the whole state read as names. */
    private static final int MOST_NAMED_VALUES = 1000;

    /** The named value that says at how many times a node has its values. Without it there is one. */
    private static final String TIME_LEVELS = "time-levels";

    /** The named value that gives the number of the {@link Layout.Model}. Without it the flow is compressible. */
    private static final String MODEL = "model";

    private final Layout needed;
    private final Path file;
    private final FileChannel channel;
    private final Checkpoint checkpoint;
    private final long stateOffset;

    private CheckpointFile(Path file, FileChannel channel, Layout needed) throws IOException {
        this.file = file;
        this.channel = channel;
        this.needed = needed;
        checkpoint = verify();
        stateOffset = channel.size()
                - Integer.BYTES
                - Double.BYTES * checkpoint.layout().values();
        Optional<String> misfit = checkpoint.layout().misfit(needed);
        if (misfit.isPresent()) {
            throw refusal(misfit.get());
        }
    }

    /** Writes a checkpoint whose state comes in consecutive parts. */
    static void write(Checkpoint checkpoint, Iterator<double[]> state, OutputStream stream) throws IOException {
        CRC32C crc = new CRC32C();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, crc));
        out.write(MAGIC);
        out.writeInt(checkpoint.layout().timeLevels() > 1 ? FORMAT : 1);
        out.writeInt(checkpoint.layout().mesh().nodes());
        out.writeInt(checkpoint.layout().mesh().checksum());
        out.writeInt(checkpoint.layout().width());
        Map<String, Double> named = new TreeMap<>(checkpoint.memory());
        if (checkpoint.layout().timeLevels() > 1) {
            named.put(TIME_LEVELS, (double) checkpoint.layout().timeLevels());
        }
        if (checkpoint.layout().model() != Layout.Model.COMPRESSIBLE) {
            named.put(MODEL, (double) checkpoint.layout().model().number);
        }
        out.writeInt(named.size());
        for (Map.Entry<String, Double> value : named.entrySet()) {
            out.writeUTF(value.getKey());
            out.writeDouble(value.getValue());
        }
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_VALUES * Double.BYTES);
        while (state.hasNext()) {
            double[] part = state.next();
            for (int start = 0; start < part.length; start += CHUNK_VALUES) {
                int count = Math.min(CHUNK_VALUES, part.length - start);
                chunk.asDoubleBuffer().put(part, start, count);
                out.write(chunk.array(), 0, count * Double.BYTES);
            }
        }
        out.writeInt((int) crc.getValue());
    }

    /** Opens a checkpoint, and refuses one that is damaged or that was made on another mesh or for other equations. */
    static CheckpointFile open(Path file, Layout needed) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file.toString(), "there is no checkpoint here to restart from");
        }
        try {
            FileChannel channel = FileChannel.open(file);
            try {
                return new CheckpointFile(file, channel, needed);
            } catch (IOException | InputException e) {
                channel.close();
                throw e;
            }
        } catch (EOFException | UTFDataFormatException e) {
            throw new InputException(file.toString(), "this checkpoint is damaged: it is cut short or garbled");
        } catch (IOException e) {
            throw new InputException(file.toString(), "this checkpoint cannot be read (" + e + ")");
        }
    }

    @Override
    public String origin() {
        return file.toString();
    }

    @Override
    public Map<String, Double> memory() {
        return checkpoint.memory();
    }

    /** The earliest stored time stands in for any earlier one that the case needs. */
    @Override
    public double[] read(int first, int count) {
        double[] stored = readStored(first, count);
        int have = checkpoint.layout().width();
        int want = needed.width();
        double[] values = new double[count * want];
        Arrays.setAll(
                values,
                i -> stored[
                        i / want * have
                                + (i % want < have ? i % want : have - needed.unknowns() + i % needed.unknowns())]);
        return values;
    }

    private double[] readStored(int first, int count) {
        int unknowns = checkpoint.layout().width();
        double[] values = new double[count * unknowns];
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        long start = stateOffset + (long) first * unknowns * Double.BYTES;
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, start + bytes.position()) < 0) {
                    throw refusal("was cut short while it was being read");
                }
            }
        } catch (IOException e) {
            throw refusal("cannot be read (" + e + ")");
        }
        bytes.flip().asDoubleBuffer().get(values);
        return values;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads all of the file, and keeps all but the state. */
    private Checkpoint verify() throws IOException {
        CRC32C crc = new CRC32C();
        InputStream buffered = new BufferedInputStream(Channels.newInputStream(channel));
        DataInputStream in = new DataInputStream(new CheckedInputStream(buffered, crc));
        readFormat(in);
        Layout layout = new Layout(new MeshFingerprint(in.readInt(), in.readInt()), in.readInt());
        if (layout.mesh().nodes() < 1 || layout.unknowns() < 1 || layout.values() > channel.size() / Double.BYTES) {
            throw refusal("is damaged: it is shorter than its header says");
        }
        Map<String, Double> memory = readMemory(in);
        byte[] chunk = new byte[CHUNK_VALUES * Double.BYTES];
        for (long left = layout.values() * Double.BYTES; left > 0; left -= chunk.length) {
            in.readFully(chunk, 0, (int) Math.min(left, chunk.length));
        }
        if ((int) crc.getValue() != in.readInt() || in.read() != -1) {
            throw refusal("is damaged: its checksum does not match");
        }
        int timeLevels = Math.max(1, memory.getOrDefault(TIME_LEVELS, 1.0).intValue());
        memory.remove(TIME_LEVELS);
        int number = memory.getOrDefault(MODEL, 0.0).intValue();
        memory.remove(MODEL);
        Layout.Model model = Arrays.stream(Layout.Model.values())
                .filter(known -> known.number == number)
                .findFirst()
                .orElseThrow(() -> refusal("is of equations that this version does not have"));
        return new Checkpoint(new Layout(layout.mesh(), layout.unknowns() / timeLevels, timeLevels, model), memory);
    }

    private void readFormat(DataInputStream in) throws IOException {
        if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
            throw new InputException(file.toString(), "this is not a Stillair checkpoint, or its start is damaged");
        }
        int format = in.readInt();
        if (format < 1 || format > FORMAT) {
            throw refusal("has format " + format + ", and this version reads up to " + FORMAT);
        }
    }

    private Map<String, Double> readMemory(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count > MOST_NAMED_VALUES) {
            throw refusal("is damaged: its header is garbled");
        }
        Map<String, Double> memory = new TreeMap<>();
        for (int left = count; left > 0; left--) {
            memory.put(in.readUTF(), in.readDouble());
        }
        return memory;
    }

    private InputException refusal(String complaint) {
        return new InputException(file.toString(), "this checkpoint " + complaint);
    }
}
