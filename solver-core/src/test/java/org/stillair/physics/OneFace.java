package org.stillair.physics;

import java.util.Arrays;
import org.stillair.physics.flux.Flux;

/** A batch in which one face matters. It is not the first, so that a kernel has to find it. */
public record OneFace(FaceShapes shapes, FaceBatch batch) {
    public static final int AT = 1;

    /** Takes the leading values of the two {@link Point}s, and the face's area vector and edge. */
    public static OneFace between(double[] left, double[] right, double[] area, double[] edge) {
        OneFace face = new OneFace(FaceShapes.allocate(AT + 1), new FaceBatch());
        face.shapes.set(AT, area, edge);
        put(left, face.batch.left, AT);
        put(right, face.batch.right, AT);
        return face;
    }

    public static void put(double[] values, double[][] rows, int f) {
        for (int k = 0; k < values.length; k++) {
            rows[k][f] = values[k];
        }
    }

    public OneFace add(Flux flux) {
        flux.add(shapes, batch);
        return this;
    }

    public double[] left() {
        return column(batch.left);
    }

    public double[] right() {
        return column(batch.right);
    }

    public double[] leaving() {
        return column(batch.leaving);
    }

    public double[] entering() {
        return column(batch.entering);
    }

    private static double[] column(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(row -> row[AT]).toArray();
    }
}
