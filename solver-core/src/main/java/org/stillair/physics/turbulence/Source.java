package org.stillair.physics.turbulence;

import org.stillair.physics.Point;

/** A model's sources at many points at once. An instance serves one thread. */
@FunctionalInterface
public interface Source {
    /** Sets the batch's sources, at the points with the given numbers, whose surroundings it holds. */
    void find(double[] points, int[] numbers, PointBatch batch);

    /** Asks the model point by point. */
    static Source of(TurbulenceModel model) {
        Surroundings surroundings = new Surroundings();
        double[] source = new double[model.variables().size()];
        return (points, numbers, batch) -> {
            for (int p = 0; p < numbers.length; p++) {
                batch.get(p, surroundings);
                model.source(points, numbers[p] * Point.WIDTH, surroundings, source);
                for (int k = 0; k < source.length; k++) {
                    batch.sources[k][p] = source[k];
                }
            }
        };
    }
}
