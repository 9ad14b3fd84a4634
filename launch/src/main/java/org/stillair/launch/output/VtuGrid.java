package org.stillair.launch.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stillair.input.InputException;

/** A file that {@link VtuFile} wrote, read back. It is no reader of VTK's files at large. */
public final class VtuGrid {
    private final Path file;
    private final String text;
    private final double[] points;
    private final int[] nodes;
    private final int[] ends;

    public VtuGrid(Path file) throws IOException {
        this.file = file;
        text = Files.readString(file, ISO_8859_1);
        ByteBuffer bytes = array("points");
        points = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(points);
        nodes = integers("connectivity");
        ends = integers("offsets");
    }

    public int pointCount() {
        return points.length / 3;
    }

    public double coordinate(int point, int axis) {
        return points[3 * point + axis];
    }

    public int cellCount() {
        return ends.length;
    }

    public int cornerCount(int cell) {
        return ends[cell] - start(cell);
    }

    public int point(int cell, int corner) {
        return nodes[start(cell) + corner];
    }

    /** Decodes a field at the points, with each point's components together. */
    public float[] field(String name) {
        ByteBuffer bytes = array(name);
        float[] values = new float[bytes.remaining() / Float.BYTES];
        bytes.asFloatBuffer().get(values);
        return values;
    }

    private int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }

    private int[] integers(String name) {
        ByteBuffer bytes = array(name);
        int[] values = new int[bytes.remaining() / Integer.BYTES];
        bytes.asIntBuffer().get(values);
        return values;
    }

    private ByteBuffer array(String name) {
        int tag = text.indexOf(" Name=\"" + name + "\"");
        int start = text.indexOf('>', tag) + 1;
        int end = text.indexOf('<', start);
        if (tag < 0 || end < 0) {
            throw new InputException(file.toString(), "the array " + name + " is missing or cut short");
        }
        try {
            return VtkArrays.decode(text.substring(start, end).strip());
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(file.toString(), "the array " + name + " is not as Stillair wrote it");
        }
    }
}
