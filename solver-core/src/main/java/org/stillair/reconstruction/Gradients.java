package org.stillair.reconstruction;

import org.stillair.physics.Point;
import org.stillair.simd.Kernels;

/** The gradients, at each volume, of its leading values. */
public final class Gradients {
    /** The room for one component of all the values: a multiple of any vector's lanes. */
    public static final int ROW = 8;

    /** The room for one volume. */
    public static final int WIDTH = 3 * ROW;

    /** Sums stencils: sets the gradients of the first {@code count} values, at the given volumes. */
    interface Kernel {
        void sum(Stencils stencils, int[] volumes, double[] points, int count, double[] gradients);
    }

    private final Stencils stencils;
    private final Mirrors mirrors;

    private final int count;
    private final Kernel kernel;
    private final double[] values;

    public Gradients(Stencils stencils, Mirrors mirrors, int count, Kernels kernels) {
        this(
                stencils,
                mirrors,
                count,
                kernels.<Kernel>choose(() -> new VectorGradientKernel(), () -> new PlainGradientKernel()));
    }

    private Gradients(Stencils stencils, Mirrors mirrors, int count, Kernel kernel) {
        this.stencils = stencils;
        this.mirrors = mirrors;

        this.count = count;
        this.kernel = kernel;
        values = new double[WIDTH * stencils.graph().size()];
    }

    public Stencils stencils() {
        return stencils;
    }

    /** Room for the same gradients of other values. */
    Gradients another() {
        return new Gradients(stencils, mirrors, count, kernel);
    }

    Mirrors mirrors() {
        return mirrors;
    }

    /** All the gradients; see {@link #index}. */
    public double[] values() {
        return values;
    }

    /** Where the x component of a value's gradient is. The others follow at steps of {@link #ROW}. */
    static int index(int volume, int value) {
        return volume * WIDTH + value;
    }

    public double get(int volume, int value, int component) {
        return values[index(volume, value) + component * ROW];
    }

    /** The change of a value over an offset in the plane. */
    double along(int volume, int value, double x, double y) {
        return values[index(volume, value)] * x + values[index(volume, value) + ROW] * y;
    }

    /** Finds the gradients at some volumes, whose neighbours' points must be up to date. */
    public void update(int[] volumes, double[] points) {
        kernel.sum(stencils, volumes, points, count, values);
        for (int volume : volumes) {
            for (double[] normal : mirrors.normals(volume)) {
                symmetrize(volume, normal);
            }
        }
    }

    /** Averages the gradients with their mirror images. */
    private void symmetrize(int volume, double[] normal) {
        int velocity = index(volume, Point.VELOCITY);
        double stretching = 0;
        for (int d = 0; d < 3; d++) {
            stretching += normal[d] * along(normal, velocity + d, ROW);
        }
        for (int value = 0; value < count; value++) {
            remove(normal, index(volume, value), ROW, 0);
        }
        // The velocity across the plane is odd, so all that is left of its gradient is its change across the plane.
        for (int d = 0; d < 3; d++) {
            remove(normal, velocity + d * ROW, 1, stretching * normal[d]);
        }
    }

    private double along(double[] normal, int at, int stride) {
        return normal[0] * values[at] + normal[1] * values[at + stride] + normal[2] * values[at + 2 * stride];
    }

    /** Takes away a strided vector's part along the normal, until {@code left} is left of it. */
    private void remove(double[] normal, int at, int stride, double left) {
        double excess = along(normal, at, stride) - left;
        for (int d = 0; d < 3; d++) {
            values[at + d * stride] -= excess * normal[d];
        }
    }
}
