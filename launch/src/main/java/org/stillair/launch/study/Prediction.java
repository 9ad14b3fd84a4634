package org.stillair.launch.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.physics.Point;
import org.stillair.setup.Flow;
import org.stillair.steady.WarmStart;

/**
 * A guess at the flow at one angle of attack: the polynomial through the converged flows at angles near it. Turbulence
 * changes by factors where the edge of a boundary layer or a wake moves, so its polynomial is that of its logarithm.
 */
final class Prediction implements StoredState {
    /** A converged flow. */
    record Neighbour(double alpha, StoredState state) {}

    /** Where a shock or a separation moves, a polynomial overshoots. Density and pressure stay within this factor. */
    private static final double MEAN_FLOW_FACTOR = 1.5;

    private static final double TURBULENCE_FACTOR = 4;

    private final List<Neighbour> neighbours;
    private final double[] weights;
    private final int meanFlow;

    /** Empty for a liquid, which bears any pressure, and for potential flows, whose solvers bound a guess themselves. */
    private final OptionalDouble ambientPressure;

    /** Takes over the neighbours' states, which come nearest first. */
    Prediction(Flow flow, int dimension, List<Neighbour> neighbours) {
        this.neighbours = neighbours;
        meanFlow =
                flow.unknowns(dimension) - (flow.turbulent() ? flow.turbulence().equations() : 0);
        ambientPressure = flow.incompressible() || flow.hasPotential()
                ? OptionalDouble.empty()
                : OptionalDouble.of(flow.gas().ambientPressure());
        weights = new double[neighbours.size()];
        Arrays.setAll(weights, k -> lagrange(neighbours.get(k).alpha(), flow.alpha()));
    }

    @Override
    public String origin() {
        return neighbours.stream().map(it -> it.state().origin()).collect(Collectors.joining(", "));
    }

    @Override
    public Map<String, Double> memory() {
        return WarmStart.after(neighbours.get(0).state().memory());
    }

    @Override
    public double[] read(int first, int count) {
        double[] nearest = neighbours.get(0).state().read(first, count);
        double[] guess = new double[nearest.length];
        int unknowns = nearest.length / count;
        for (int k = 0; k < weights.length; k++) {
            double[] values = k == 0 ? nearest : neighbours.get(k).state().read(first, count);
            for (int i = 0; i < guess.length; i++) {
                guess[i] += weights[k] * (i % unknowns < meanFlow ? values[i] : Math.log(values[i]));
            }
        }
        Arrays.setAll(guess, i -> keptPhysical(i % unknowns, guess[i], nearest[i]));
        return guess;
    }

    @Override
    public void close() {
        neighbours.forEach(neighbour -> neighbour.state().close());
    }

    private double lagrange(double node, double alpha) {
        double weight = 1;
        for (Neighbour other : neighbours) {
            if (other.alpha() != node) {
                weight *= (alpha - other.alpha()) / (node - other.alpha());
            }
        }
        return weight;
    }

    private double keptPhysical(int unknown, double guess, double nearest) {
        if (unknown >= meanFlow) {
            return Double.isFinite(guess) ? bounded(TURBULENCE_FACTOR, Math.exp(guess), nearest) : nearest;
        }
        if (ambientPressure.isEmpty()) {
            return guess;
        }
        double ambient = ambientPressure.getAsDouble();
        return switch (unknown) {
            case Point.DENSITY -> bounded(MEAN_FLOW_FACTOR, guess, nearest);
            case Point.PRESSURE -> bounded(MEAN_FLOW_FACTOR, guess + ambient, nearest + ambient) - ambient;
            default -> guess;
        };
    }

    private static double bounded(double factor, double guess, double nearest) {
        return nearest > 0 ? Math.max(nearest / factor, Math.min(nearest * factor, guess)) : nearest;
    }
}
