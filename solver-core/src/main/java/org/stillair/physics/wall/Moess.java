package org.stillair.physics.wall;

import java.util.Arrays;
import java.util.Optional;

/**
 * Mesh optimisation by error sampling and synthesis (Yano and Darmofal 2012), on a line, where the metric is the square
 * of a density of elements. Halving the elements samples how fast each one's error falls. The density that minimises
 * the modelled error for a given number of elements then makes the next mesh.
 */
final class Moess {
    /** The model is trusted to make an element this many times narrower or wider. */
    private static final double TRUST = 3;

    private Moess() {}

    /** One cycle: the solution on a better mesh, unless a solve fails. */
    static Optional<LayerSolver> cycle(Profile profile, Forcing forcing, int elements) {
        double[] errors = StressError.of(profile, forcing).byElement();
        double[] halves = new double[2 * errors.length + 1];
        Arrays.setAll(halves, k -> (profile.mesh()[k / 2] + profile.mesh()[(k + 1) / 2]) / 2);
        return solved(profile, halves, forcing).flatMap(sample -> {
            double[] sampled = StressError.of(sample.profile, forcing).byElement();
            double[] rates = new double[errors.length];
            Arrays.setAll(rates, e -> rate(errors[e], sampled[2 * e] + sampled[2 * e + 1], profile.basis().order));
            return solved(sample.profile, mesh(profile.mesh(), parts(errors, rates, elements), elements), forcing);
        });
    }

    private static Optional<LayerSolver> solved(Profile guess, double[] mesh, Forcing forcing) {
        return Optional.of(new LayerSolver(guess.in(guess.basis(), mesh))).filter(solver -> solver.solve(forcing));
    }

    /** The power of its width that an element's error goes with. Theory bounds it where a sample is a fluke. */
    private static double rate(double whole, double halved, int order) {
        double rate = Math.log(whole / halved) / Math.log(2);
        return rate > order ? Math.min(rate, 2 * order) : order;
    }

    /**
     * The number n of new elements that each old one should hold. The sum of error · n^−rate is least, for a given sum of
     * n, when one more element would gain as much anywhere. Bisection finds the logarithm of that gain.
     */
    private static double[] parts(double[] errors, double[] rates, int elements) {
        double even = (double) elements / errors.length;
        double[] parts = new double[errors.length];
        double low = -300;
        double high = 300;
        while (high - low > 1e-3) {
            double gain = (low + high) / 2;
            Arrays.setAll(parts, e -> {
                double best = Math.exp((Math.log(rates[e] * errors[e]) - gain) / (rates[e] + 1));
                return Math.max(even / TRUST, Math.min(even * TRUST, best));
            });
            if (Arrays.stream(parts).sum() > elements) {
                low = gain;
            } else {
                high = gain;
            }
        }
        return parts;
    }

    /**
     * Elements of equal length under the metric. Its logarithm is averaged to the old nodes and is linear between them
     * (Kleb, Fidkowski and Martins 2024, equations 31 and 32), so lengths can be inverted in closed form.
     */
    static double[] mesh(double[] old, double[] parts, int elements) {
        int count = parts.length;
        double[] logs = new double[count];
        Arrays.setAll(logs, e -> Math.log(parts[e] / (old[e + 1] - old[e])));
        double[] atNodes = new double[count + 1];
        Arrays.setAll(atNodes, k -> (logs[Math.max(0, k - 1)] + logs[Math.min(count - 1, k)]) / 2);
        double[] lengths = new double[count + 1];
        for (int e = 0; e < count; e++) {
            double rise = atNodes[e + 1] - atNodes[e];
            double mean = Math.exp(atNodes[e]) * (rise == 0 ? 1 : Math.expm1(rise) / rise);
            lengths[e + 1] = lengths[e] + mean * (old[e + 1] - old[e]);
        }
        double[] mesh = new double[elements + 1];
        int e = 0;
        for (int node = 1; node < elements; node++) {
            double length = lengths[count] * node / elements;
            while (lengths[e + 1] < length) {
                e++;
            }
            double share = (length - lengths[e]) / (lengths[e + 1] - lengths[e]);
            double rise = atNodes[e + 1] - atNodes[e];
            mesh[node] =
                    old[e] + (old[e + 1] - old[e]) * (rise == 0 ? share : Math.log1p(share * Math.expm1(rise)) / rise);
        }
        mesh[elements] = old[count];
        return mesh;
    }
}
