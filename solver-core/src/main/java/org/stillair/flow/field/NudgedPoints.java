package org.stillair.flow.field;

import static org.stillair.physics.Point.TEMPERATURE;
import static org.stillair.physics.Point.VELOCITY;
import static org.stillair.physics.Point.VISCOSITY;

import java.util.stream.IntStream;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;

/**
 * The field's points with one unknown raised by a small step, from which derivatives are differenced. Only the values
 * that are derived from that unknown are stored.
 */
public final class NudgedPoints {
    /** The unknowns are of order one, so this balances truncation against round-off. */
    public static final double STEP = 0x1p-24;

    private final FlowField field;
    private final int[] unknowns;

    /** For each unknown, the values of a point that may follow from it. */
    private final int[][] derived;

    /** For each unknown, those values at every volume. */
    private final double[][] stored;

    private final double[] point = new double[Point.WIDTH];
    private final double[][] spareRows = new double[Point.WIDTH][FaceBatch.CAPACITY];

    public NudgedPoints(FlowField field, Fluid fluid) {
        this.field = field;
        unknowns = fluid.unknowns().values();
        int end = fluid.unknowns().twoEquationModel() ? Point.WIDTH : Point.BLENDING;
        int[] all = IntStream.concat(IntStream.of(TEMPERATURE), IntStream.range(VISCOSITY, end))
                .toArray();
        derived = new int[unknowns.length][];
        stored = new double[unknowns.length][];
        for (int unknown = 0; unknown < unknowns.length; unknown++) {
            boolean thermodynamic = unknowns[unknown] < VELOCITY && fluid.medium() instanceof Gas;
            boolean turbulent = unknown >= fluid.unknowns().meanFlow();
            derived[unknown] = fluid.medium().viscous() && (thermodynamic || turbulent) ? all : new int[0];
            stored[unknown] = new double[derived[unknown].length * (field.points().length / Point.WIDTH)];
        }
    }

    /** Whether any other value of a point follows from an unknown. */
    public boolean spreads(int unknown) {
        return derived[unknown].length > 0;
    }

    /** To be called when the field has changed; see {@link FlowField#complete}. */
    public void update(boolean frozen) {
        for (int unknown = 0; unknown < unknowns.length; unknown++) {
            for (int volume = 0; volume * derived[unknown].length < stored[unknown].length; volume++) {
                store(unknown, volume, frozen);
            }
        }
    }

    /** One volume's point, good until the next call. */
    public double[] of(int unknown, int volume) {
        raise(unknown, volume);
        int[] values = derived[unknown];
        for (int k = 0; k < values.length; k++) {
            point[values[k]] = stored[unknown][volume * values.length + k];
        }
        return point;
    }

    /** Nudges one side of a batch, which holds the given volumes, until it is {@linkplain #restore restored}. */
    public void nudge(int unknown, int[] volumes, double[][] side) {
        double[] plain = side[unknowns[unknown]];
        double[] raised = spareRows[unknowns[unknown]];
        for (int f = 0; f < volumes.length; f++) {
            raised[f] = plain[f] + STEP;
        }
        int[] values = derived[unknown];
        for (int k = 0; k < values.length; k++) {
            Transfers.gatherOne(stored[unknown], values.length, k, volumes, spareRows[values[k]]);
        }
        swapRows(unknown, side);
    }

    public void restore(int unknown, double[][] side) {
        swapRows(unknown, side);
    }

    private void store(int unknown, int volume, boolean frozen) {
        raise(unknown, volume);
        field.complete(volume, frozen, point);
        int[] values = derived[unknown];
        for (int k = 0; k < values.length; k++) {
            stored[unknown][volume * values.length + k] = point[values[k]];
        }
    }

    private void raise(int unknown, int volume) {
        System.arraycopy(field.points(), volume * Point.WIDTH, point, 0, Point.WIDTH);
        point[unknowns[unknown]] += STEP;
    }

    private void swapRows(int unknown, double[][] side) {
        swapRow(unknowns[unknown], side);
        for (int value : derived[unknown]) {
            swapRow(value, side);
        }
    }

    private void swapRow(int value, double[][] side) {
        double[] row = side[value];
        side[value] = spareRows[value];
        spareRows[value] = row;
    }
}
