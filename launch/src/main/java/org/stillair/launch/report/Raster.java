package org.stillair.launch.report;

import java.util.Arrays;
import org.stillair.launch.output.VtuGrid;

/**
 * A field sampled at the centres of square pixels, linear on each triangle. However large the mesh, this keeps the
 * page small. Rows count upward, and a pixel that no cell covers is NaN.
 */
final class Raster {
    private static final int MOST_COLUMNS = 1280;
    private static final int MOST_ROWS = 720;

    private final double left;
    private final double bottom;
    private final double pixel;
    private final int columns;
    private final int rows;
    private final float[] values;
    private final float[] depths;

    // The corners of the triangle that is being filled; u and v are in pixels, with whole numbers at their centres.
    private final double[] u = new double[3];
    private final double[] v = new double[3];
    private final double[] value = new double[3];
    private final double[] depth = new double[3];

    Raster(Interval across, Interval upward) {
        left = across.min();
        bottom = upward.min();
        pixel = Math.max(across.length() / MOST_COLUMNS, upward.length() / MOST_ROWS);
        columns = (int) Math.max(1, Math.round(across.length() / pixel));
        rows = (int) Math.max(1, Math.round(upward.length() / pixel));
        values = new float[columns * rows];
        depths = new float[columns * rows];
        Arrays.fill(values, Float.NaN);
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** Row after row, from the bottom. */
    float[] values() {
        return values;
    }

    /** The coordinate of a column's left edge. */
    double across(int column) {
        return left + column * pixel;
    }

    /** The coordinate of a row's lower edge. */
    double upward(int row) {
        return bottom + row * pixel;
    }

    /** Paints polygons as seen along one axis, given by its number like the others. The highest on that axis shows. */
    void paint(VtuGrid grid, float[] field, int acrossAxis, int upwardAxis, int viewAxis) {
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            for (int last = 2; last < grid.cornerCount(cell); last++) {
                for (int k = 0; k < 3; k++) {
                    int point = grid.point(cell, k == 0 ? 0 : last - 2 + k);
                    u[k] = (grid.coordinate(point, acrossAxis) - left) / pixel - 0.5;
                    v[k] = (grid.coordinate(point, upwardAxis) - bottom) / pixel - 0.5;
                    depth[k] = grid.coordinate(point, viewAxis);
                    value[k] = field[point];
                }
                fill();
            }
        }
    }

    private void fill() {
        int first = (int) Math.max(0, Math.ceil(Math.min(v[0], Math.min(v[1], v[2]))));
        int last = (int) Math.min(rows - 1, Math.floor(Math.max(v[0], Math.max(v[1], v[2]))));
        double area = (u[1] - u[0]) * (v[2] - v[0]) - (u[2] - u[0]) * (v[1] - v[0]);
        for (int row = first; row <= last && area != 0; row++) {
            double from = Double.POSITIVE_INFINITY;
            double to = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < 3; k++) {
                int next = (k + 1) % 3;
                if (v[k] != v[next] && (v[k] - row) * (v[next] - row) <= 0) {
                    double crossing = u[k] + (row - v[k]) / (v[next] - v[k]) * (u[next] - u[k]);
                    from = Math.min(from, crossing);
                    to = Math.max(to, crossing);
                }
            }
            // The margin keeps rounding from opening a crack along an edge that runs through centres.
            fill(
                    row,
                    (int) Math.max(0, Math.ceil(from - 1e-9)),
                    (int) Math.min(columns - 1, Math.floor(to + 1e-9)),
                    area);
        }
    }

    private void fill(int row, int first, int last, double area) {
        double valueSlope = slope(value, v) / area;
        double depthSlope = slope(depth, v) / area;
        double valueAtZero = value[0] - valueSlope * u[0] - slope(value, u) / area * (row - v[0]);
        double depthAtZero = depth[0] - depthSlope * u[0] - slope(depth, u) / area * (row - v[0]);
        for (int column = first; column <= last; column++) {
            int at = row * columns + column;
            float height = (float) (depthAtZero + depthSlope * column);
            if (Float.isNaN(values[at]) || height > depths[at]) {
                depths[at] = height;
                values[at] = (float) (valueAtZero + valueSlope * column);
            }
        }
    }

    /** Twice the area times the slope along u if {@code other} is v, and times minus the slope along v if it is u. */
    private static double slope(double[] of, double[] other) {
        return (of[1] - of[0]) * (other[2] - other[0]) - (of[2] - of[0]) * (other[1] - other[0]);
    }
}
