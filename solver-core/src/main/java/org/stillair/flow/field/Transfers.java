package org.stillair.flow.field;

import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.MOMENTUM;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.Point;
import org.stillair.reconstruction.FaceGroup;

/**
 * Moves values between the volumes, where all of a volume's lie together, and a batch, which has a row for each. The
 * loops are unrolled over the rows, since finding a volume costs more than copying one of its values.
 */
public final class Transfers {
    private static final int UNROLLED = 5;

    private Transfers() {}

    /** Copies the first {@code count} values of some volumes' points into rows. */
    public static void gather(double[] points, int[] volumes, int count, double[][] rows) {
        int value = 0;
        for (; value + UNROLLED <= count; value += UNROLLED) {
            gatherFive(points, volumes, value, rows);
        }
        for (; value < count; value++) {
            gatherOne(points, Point.WIDTH, value, volumes, rows[value]);
        }
    }

    /** Copies one of the {@code width} values that each volume has into a row. */
    static void gatherOne(double[] values, int width, int value, int[] volumes, double[] row) {
        for (int f = 0; f < volumes.length; f++) {
            row[f] = values[volumes[f] * width + value];
        }
    }

    /** Adds what crosses a batch of interior faces to the residuals of the volumes on both sides. */
    public static void scatter(FaceBatch batch, FaceGroup faces, Unknowns unknowns, double[] residual) {
        int[] equations = unknowns.equations();
        int unrolled = Math.min(unknowns.meanFlow(), 4);
        if (unrolled == 4) {
            scatterFour(batch.leaving, equations, faces.left(), faces.right(), residual);
        } else {
            scatterThree(batch.leaving, equations.length, faces.left(), faces.right(), residual);
        }
        for (int k = unrolled; k < equations.length; k++) {
            scatterOne(batch.leaving[equations[k]], 1, faces.left(), equations.length, k, residual);
            scatterOne(batch.entering[equations[k]], -1, faces.right(), equations.length, k, residual);
        }
    }

    /** Adds what leaves through a batch of boundary faces to the residuals of the volumes behind them. */
    public static void scatterLeaving(FaceBatch batch, FaceGroup faces, int[] equations, double[] residual) {
        for (int k = 0; k < equations.length; k++) {
            scatterOne(batch.leaving[equations[k]], 1, faces.left(), equations.length, k, residual);
        }
    }

    private static void gatherFive(double[] points, int[] volumes, int first, double[][] rows) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        double[] e = rows[first + 4];
        for (int f = 0; f < volumes.length; f++) {
            int at = volumes[f] * Point.WIDTH + first;
            a[f] = points[at];
            b[f] = points[at + 1];
            c[f] = points[at + 2];
            d[f] = points[at + 3];
            e[f] = points[at + 4];
        }
    }

    /** The first four equations, if those are all the mean flow's, and so conserved. */
    private static void scatterFour(double[][] flux, int[] equations, int[] left, int[] right, double[] residual) {
        double[] a = flux[equations[0]];
        double[] b = flux[equations[1]];
        double[] c = flux[equations[2]];
        double[] d = flux[equations[3]];
        for (int f = 0; f < left.length; f++) {
            int from = left[f] * equations.length;
            int to = right[f] * equations.length;
            double first = a[f];
            double second = b[f];
            double third = c[f];
            double fourth = d[f];
            addFour(first, second, third, fourth, from, residual);
            addFour(-first, -second, -third, -fourth, to, residual);
        }
    }

    private static void addFour(double a, double b, double c, double d, int at, double[] residual) {
        residual[at] += a;
        residual[at + 1] += b;
        residual[at + 2] += c;
        residual[at + 3] += d;
    }

    /** The mean flow of a liquid in two dimensions. */
    private static void scatterThree(double[][] flux, int width, int[] left, int[] right, double[] residual) {
        for (int f = 0; f < left.length; f++) {
            int from = left[f] * width;
            int to = right[f] * width;
            transfer(flux[MASS][f], from, to, residual);
            transfer(flux[MOMENTUM][f], from + 1, to + 1, residual);
            transfer(flux[MOMENTUM + 1][f], from + 2, to + 2, residual);
        }
    }

    private static void transfer(double amount, int from, int to, double[] residual) {
        residual[from] += amount;
        residual[to] -= amount;
    }

    /** Adds one equation's fluxes, with a sign, to the residuals of the volumes on one side. */
    public static void scatterOne(double[] flux, double sign, int[] volumes, int width, int k, double[] residual) {
        for (int f = 0; f < volumes.length; f++) {
            residual[volumes[f] * width + k] += sign * flux[f];
        }
    }
}
