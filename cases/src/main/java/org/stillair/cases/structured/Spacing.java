package org.stillair.cases.structured;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Where nodes go along a line. Each rule is a smooth map that does not depend on the number of cells, so that the
 * levels of a mesh form one family and errors fall at the scheme's order.
 */
final class Spacing {
    private Spacing() {}

    /**
     * Distances from 0 to {@code length}. The spacing is even within {@code inner} of the start, then grows
     * geometrically, and beyond {@code outer} grows at twice that rate: equal steps in ln(1 + d / inner) - ln(1 + d /
     * outer) / 2.
     */
    static double[] growing(double length, double inner, double outer, int cells) {
        double total = 2 * Math.log1p(length / inner) - Math.log1p(length / outer);
        double[] distances = new double[cells + 1];
        for (int node = 1; node < cells; node++) {
            double growth = Math.expm1(total * node / cells);
            double half = (growth + 1) * inner / (2 * outer) - 1;
            double root = Math.sqrt(half * half + growth);
            distances[node] = inner * (half > 0 ? root + half : growth / (root - half));
        }
        distances[cells] = length;
        return distances;
    }

    /** The same span with {@code share} of its length spaced evenly, which opens up the finest cells. */
    static double[] relaxed(double[] distances, double share) {
        int cells = distances.length - 1;
        double length = distances[cells];
        double[] relaxed = new double[cells + 1];
        Arrays.setAll(relaxed, node -> distances[node] + share * (node / (double) cells - distances[node] / length));
        return relaxed;
    }

    /** Distances from 0 to {@code length} at equal steps of a rising function. */
    static double[] evenIn(DoubleUnaryOperator measure, double length, int cells) {
        double first = measure.applyAsDouble(0);
        double last = measure.applyAsDouble(length);
        BrentSolver solver = new BrentSolver(1e-15, 1e-15 * length, 0);
        double[] distances = new double[cells + 1];
        for (int node = 1; node < cells; node++) {
            double target = first + (last - first) * node / cells;
            distances[node] = solver.solve(500, at -> measure.applyAsDouble(at) - target, distances[node - 1], length);
        }
        distances[cells] = length;
        return distances;
    }

    /** A measure for {@link #evenIn} that draws nodes towards a point, down to an even spacing within {@code scale}. */
    static double towards(double point, double scale, double at) {
        return Math.copySign(Math.log1p(Math.abs(at - point) / scale), at - point);
    }
}
