package org.stillair.potential.wake;

import java.util.Arrays;
import java.util.List;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Preconditioner;
import org.stillair.potential.terrain.Terrain;

/**
 * Gives a preconditioner of a plane potential flow the Kutta condition that its matrix lacks. A change of the potential
 * at a trailing edge changes the jump along the whole wake, and across thin cells that is an enormous flux. So each
 * result gets the potential of a vortex at that edge, which has just this jump and is smooth elsewhere.
 */
final class Vortices implements Preconditioner {
    private final Terrain terrain;
    private final Preconditioner inner;
    private final Kutta[] conditions;

    /** For each trailing edge, its vortex's potential at each local volume. */
    private final List<double[]> modes;

    /** The strength that each vortex needs for a unit of circulation, since it adds to that circulation itself. */
    private final double[] gains;

    private final double[] values;
    private final double[] circulations;

    /** Collective. */
    Vortices(Terrain terrain, Preconditioner inner, Kutta[] conditions, List<double[]> modes) {
        this.terrain = terrain;
        this.inner = inner;
        this.conditions = conditions;
        this.modes = modes;
        values = new double[terrain.count()];
        circulations = new double[modes.size()];
        gains = new double[modes.size()];
        for (int edge = 0; edge < gains.length; edge++) {
            measure(modes.get(edge));
            gains[edge] = 1 / Math.max(0.1, 1 - circulations[edge]);
        }
    }

    @Override
    public void update(BlockMatrix matrix) {
        inner.update(matrix);
    }

    @Override
    public void apply(float[] x, float[] y) {
        inner.apply(x, y);
        int owned = terrain.part().owned();
        for (int volume = 0; volume < owned; volume++) {
            values[volume] = y[volume];
        }
        terrain.refresh(values);
        measure(values);
        for (int edge = 0; edge < gains.length; edge++) {
            double[] mode = modes.get(edge);
            for (int volume = 0; volume < owned; volume++) {
                y[volume] = (float) (y[volume] + gains[edge] * circulations[edge] * mode[volume]);
            }
        }
    }

    private void measure(double[] potential) {
        Arrays.fill(circulations, 0);
        for (Kutta condition : conditions) {
            circulations[condition.station()] += condition.ofDisturbance(potential);
        }
        terrain.ranks().sum(circulations, circulations.length);
    }
}
