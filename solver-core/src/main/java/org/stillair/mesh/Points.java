package org.stillair.mesh;

import java.util.Arrays;

/** A list of points that grows. */
public final class Points {
    private double[] coordinates = new double[3 * 16];
    private int count;

    /** Adds a point and returns its number, counted from 0. */
    public int add(double x, double y, double z) {
        if (3 * count == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 3 * (count + count / 2));
        }
        coordinates[3 * count] = x;
        coordinates[3 * count + 1] = y;
        coordinates[3 * count + 2] = z;
        return count++;
    }

    public int count() {
        return count;
    }

    /** The x, y and z of each point. */
    public double[] toArray() {
        return Arrays.copyOf(coordinates, 3 * count);
    }
}
