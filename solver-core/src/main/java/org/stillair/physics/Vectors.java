package org.stillair.physics;

import java.util.Arrays;

/** Arithmetic on three-component vectors, for code outside the hot loops. */
public final class Vectors {
    private Vectors() {}

    /** The vector that begins at {@code at} in a flat array. */
    public static double[] at(double[] values, int at) {
        return new double[] {values[at], values[at + 1], values[at + 2]};
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0);
    }

    /** The dot product with the vector that begins at {@code at} in a flat array. */
    public static double dot(double[] a, double[] values, int at) {
        return a[0] * values[at] + a[1] * values[at + 1] + a[2] * values[at + 2];
    }

    public static double length(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double[] scaled(double factor, double[] a) {
        return new double[] {factor * a[0], factor * a[1], factor * a[2]};
    }

    /** Returns a + factor·b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    /** How far along a direction each point of a flat array of coordinates lies. */
    public static double[] along(double[] direction, double[] coordinates) {
        double[] distances = new double[coordinates.length / 3];
        Arrays.setAll(distances, point -> dot(direction, coordinates, 3 * point));
        return distances;
    }

    /** From point {@code from} to point {@code to} of a flat array of coordinates. */
    public static double[] between(double[] coordinates, int from, int to) {
        return plus(at(coordinates, 3 * to), -1, at(coordinates, 3 * from));
    }
}
