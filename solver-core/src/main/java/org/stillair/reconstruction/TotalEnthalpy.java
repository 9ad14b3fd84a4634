package org.stillair.reconstruction;

import static org.stillair.physics.Gas.GAMMA;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import org.stillair.graph.Graph;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;

/** Has total enthalpy extrapolated in the place of density, so that where it is uniform it is so at the faces too. */
final class TotalEnthalpy {
    private final Gas gas;
    private final double[] enthalpies;
    private final double[] gradients;

    /** Serves faces between the first {@code volumes} of {@code all} the volumes. */
    TotalEnthalpy(Gas gas, int volumes, int all) {
        this.gas = gas;
        enthalpies = new double[all];
        gradients = new double[3 * volumes];
    }

    /** Finds the enthalpies, and their gradients in the manner of some others. */
    void prepare(double[] points, Gradients like) {
        for (int volume = 0; volume < enthalpies.length; volume++) {
            int at = volume * Point.WIDTH;
            enthalpies[volume] = gas.soundSpeedSquared(points[at + DENSITY], points[at + PRESSURE]) / (GAMMA - 1)
                    + 0.5 * Point.speedSquared(points, at);
        }
        for (int volume = 0; 3 * volume < gradients.length; volume++) {
            differentiate(volume, like);
        }
    }

    /** Puts the enthalpy of some volumes, and its change along the edges, into the rows of density. */
    void replaceDensity(int[] volumes, double[][] edge, double[][] side, Slopes slopes) {
        for (int f = 0; f < volumes.length; f++) {
            int at = 3 * volumes[f];
            side[DENSITY][f] = enthalpies[volumes[f]];
            slopes.change()[DENSITY][f] =
                    gradients[at] * edge[0][f] + gradients[at + 1] * edge[1][f] + gradients[at + 2] * edge[2][f];
        }
    }

    /** Turns the extrapolated enthalpy back into density. */
    void restoreDensity(int count, FaceBatch batch) {
        restoreDensity(count, batch.left);
        restoreDensity(count, batch.right);
    }

    private void restoreDensity(int count, double[][] side) {
        for (int f = 0; f < count; f++) {
            double total = side[DENSITY][f];
            double heat = total - kinetic(side[VELOCITY][f], side[VELOCITY + 1][f], side[VELOCITY + 2][f]);
            // An overshoot of the velocity must not leave the gas with no heat.
            double least = Extrapolation.FLOOR * gas.specificHeat();
            side[DENSITY][f] =
                    GAMMA / (GAMMA - 1) * (side[PRESSURE][f] + gas.ambientPressure()) / (heat < least ? least : heat);
        }
    }

    private void differentiate(int volume, Gradients like) {
        Graph graph = like.stencils().graph();
        double[] weights = like.stencils().weights();
        int at = 3 * volume;
        gradients[at] = gradients[at + 1] = gradients[at + 2] = 0;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            add(enthalpies[graph.neighbours()[k]] - enthalpies[volume], weights, 3 * k, at);
        }
        for (double[] normal : like.mirrors().normals(volume)) {
            add(-Vectors.dot(normal, gradients, at), normal, 0, at);
        }
    }

    private void add(double factor, double[] vectors, int from, int to) {
        for (int d = 0; d < 3; d++) {
            gradients[to + d] += factor * vectors[from + d];
        }
    }

    private static double kinetic(double u, double v, double w) {
        return 0.5 * (u * u + v * v + w * w);
    }
}
