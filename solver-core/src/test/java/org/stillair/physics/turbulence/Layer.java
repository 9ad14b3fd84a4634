package org.stillair.physics.turbulence;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.stillair.physics.OneFace;
import org.stillair.physics.Point;

/** A model in a flow whose points depend only on the height. */
record Layer(TurbulenceModel model, DoubleFunction<double[]> points) {
    /** The height of a volume, over its distance from the wall. */
    private static final double THINNESS = 1e-4;

    private static final double AREA = 3;

    /**
     * What a variable gains per volume by the model's diffusion.
     *
     * @param lateral whether faces learn of the slope from the gradients, as on a skewed mesh, and not from the jump
     */
    double diffusion(int value, double y, boolean lateral) {
        double h = THINNESS * y;
        return (face(y - h, y, lateral).entering()[value]
                        - face(y, y + h, lateral).leaving()[value])
                / (AREA * h);
    }

    private OneFace face(double from, double to, boolean lateral) {
        double[] below = points.apply(from);
        double[] above = points.apply(to);
        double[] edge = {0, lateral ? 0 : to - from, 0};
        OneFace face = OneFace.between(below, above, new double[] {0, AREA, 0}, edge);
        for (int value = Point.TURBULENCE; lateral && value < Point.TURBULENCE + 2; value++) {
            Arrays.fill(face.batch().lateralSlope[value], (above[value] - below[value]) / (to - from));
        }
        return face.add(model::diffuse);
    }

    static DoubleUnaryOperator derivative(DoubleUnaryOperator function) {
        return y -> (function.applyAsDouble(y * (1 + THINNESS)) - function.applyAsDouble(y * (1 - THINNESS)))
                / (2 * THINNESS * y);
    }

    /** A number whose logarithm is spread evenly. */
    static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** Closes a point, at a place other than the first of its array, and returns its sources. */
    static double[] sources(TurbulenceModel model, double[] point, Surroundings surroundings) {
        double[] points = new double[3 * Point.WIDTH];
        System.arraycopy(point, 0, points, 2 * Point.WIDTH, Point.WIDTH);
        model.close(points, 2 * Point.WIDTH, surroundings);
        System.arraycopy(points, 2 * Point.WIDTH, point, 0, Point.WIDTH);
        PointBatch batch = new PointBatch();
        batch.put(0, surroundings);
        Source.of(model).find(points, new int[] {2}, batch);
        return new double[] {batch.sources[0][0], batch.sources[1][0]};
    }
}
