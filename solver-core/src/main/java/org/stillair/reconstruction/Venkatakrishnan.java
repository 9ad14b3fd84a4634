package org.stillair.reconstruction;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.PRESSURE;

import org.stillair.graph.Graph;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;

/**
 * The limiter of Venkatakrishnan (1995), which keeps an extrapolated value within the range of the volume's neighbours.
 *
 * <p>Each face has its own, since the least over a volume's faces stops Newton's method; in its place, a step must fit
 * the range both up and down, as the opposite face would demand. Density and pressure set it for the velocity too:
 * limiting its components apart would turn the flow along a curved wall, and depend on the axes.
 */
final class Venkatakrishnan implements Limiter {
    /** ε, as a share of the value itself. A power of the cell's size would depend on the mesh's units. */
    private static final double THRESHOLD = 0.1;

    private static final int WATCHED = 2;

    private final int volumes;
    private final double ambient;

    /** How far density and pressure may both rise and fall from each volume's own. */
    private final double[] rooms;

    /** Limits the first {@code volumes} volumes. */
    Venkatakrishnan(Gas gas, int volumes) {
        this.volumes = volumes;
        ambient = gas.ambientPressure();
        rooms = new double[volumes * WATCHED];
    }

    @Override
    public void prepare(double[] points, Gradients gradients) {
        Graph graph = gradients.stencils().graph();
        for (int volume = 0; volume < volumes; volume++) {
            for (int value = DENSITY; value <= PRESSURE; value++) {
                double own = points[volume * Point.WIDTH + value];
                double highest = own;
                double lowest = own;
                for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
                    double other = points[graph.neighbours()[k] * Point.WIDTH + value];
                    highest = Math.max(highest, other);
                    lowest = Math.min(lowest, other);
                }
                rooms[volume * WATCHED + value] = Math.min(highest - own, own - lowest);
            }
        }
    }

    @Override
    public void limit(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right) {
        limit(faces.left(), batch, batch.left, left);
        limit(faces.right(), batch, batch.right, right);
    }

    private void limit(int[] side, FaceBatch batch, double[][] state, Slopes slopes) {
        for (int f = 0; f < side.length; f++) {
            double kept = 1;
            for (int value = DENSITY; value <= PRESSURE; value++) {
                double jump = batch.right[value][f] - batch.left[value][f];
                double step = Math.abs(Extrapolation.toMidpoint(kappa(), slopes.change()[value][f], jump));
                double room = rooms[side[f] * WATCHED + value];
                double threshold = THRESHOLD * (state[value][f] + (value == PRESSURE ? ambient : 0));
                double base = room * room + threshold * threshold;
                kept = Math.min(kept, (base + 2 * room * step) / (base + 2 * step * step + room * step));
            }
            double from = batch.left[PRESSURE][f] + ambient;
            double to = batch.right[PRESSURE][f] + ambient;
            slopes.limiter()[f] = kept * Limiter.mildness((to - from) / (to + from));
        }
    }
}
