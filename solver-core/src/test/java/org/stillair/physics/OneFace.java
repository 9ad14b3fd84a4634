package org.stillair.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.stillair.physics.flux.Flux;

/** A batch that holds one face twice, so that a kernel has to treat the first and a later one alike. */
public record OneFace(FaceShapes shapes, FaceBatch batch) {
    /** Takes the leading values of the two {@link Point}s, and the face's area vector and edge. */
    public static OneFace between(double[] left, double[] right, double[] area, double[] edge) {
        OneFace face = new OneFace(FaceShapes.allocate(2), new FaceBatch());
        for (int f = 0; f < 2; f++) {
            face.shapes.set(f, area, edge);
            put(left, face.batch.left, f);
            put(right, face.batch.right, f);
        }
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
        double[] first = Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
        assertThat(Arrays.stream(rows).mapToDouble(row -> row[1]).toArray()).isEqualTo(first);
        return first;
    }
}
