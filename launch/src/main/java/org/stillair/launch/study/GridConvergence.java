package org.stillair.launch.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What the finest meshes of a family say of a coefficient's error: the observed order, Richardson's extrapolation and
 * Roache's grid-convergence index, for ratios of spacing that need not be equal. What cannot be had is not a number.
 *
 * @param error how far the finest mesh's value may be from the exact one
 */
record GridConvergence(Trend trend, double order, double extrapolated, double error) {
    /** A coefficient on a mesh whose spacing is given in any unit. */
    record Sample(double spacing, double value) {}

    /** How the values move as the mesh is refined. */
    enum Trend {
        /** All one way, and towards a limit. */
        MONOTONE,
        /** Up and down. */
        OSCILLATORY,
        /** All one way, but by steps that no positive order explains. */
        DIVERGENT,
        /** No more than the solver's own error. */
        UNCHANGED,
        /** Two meshes, which cannot show an order. */
        ASSUMED,
        /** Fewer still. */
        UNKNOWN
    }

    private static final double FORMAL_ORDER = 2;

    /** Roache's factors of safety: for an order that was observed, and for any other estimate. */
    private static final double SAFETY = 1.25;

    private static final double CAUTION = 3;

    /** A change in a coefficient that is this small says nothing of the mesh. */
    private static final double NOISE = 1e-8;

    private static final double LOWEST_ORDER = 1e-3;
    private static final double HIGHEST_ORDER = 64;
    private static final int BISECTIONS = 60;

    /** From the three finest of these samples, whose spacings must differ. */
    static GridConvergence of(List<Sample> samples) {
        List<Sample> finest = samples.stream()
                .sorted(Comparator.comparingDouble(Sample::spacing))
                .toList();
        return switch (finest.size()) {
            case 0, 1 -> new GridConvergence(Trend.UNKNOWN, Double.NaN, Double.NaN, Double.NaN);
            case 2 -> ofTwo(finest.get(0), finest.get(1));
            default -> ofThree(finest.get(0), finest.get(1), finest.get(2));
        };
    }

    private static GridConvergence ofTwo(Sample fine, Sample coarse) {
        double rest = remainder(fine, coarse, FORMAL_ORDER);
        return new GridConvergence(Trend.ASSUMED, Double.NaN, fine.value + rest, CAUTION * Math.abs(rest));
    }

    private static GridConvergence ofThree(Sample fine, Sample medium, Sample coarse) {
        double last = fine.value - medium.value;
        double before = medium.value - coarse.value;
        double range = Math.max(Math.abs(last + before), Math.max(Math.abs(last), Math.abs(before)));
        if (range < NOISE) {
            return new GridConvergence(Trend.UNCHANGED, Double.NaN, fine.value, CAUTION * range);
        }
        if (last * before < 0 || last == 0) {
            return new GridConvergence(Trend.OSCILLATORY, Double.NaN, Double.NaN, CAUTION * range);
        }
        // What before / last would be, were the error of each mesh its spacing to this power.
        DoubleUnaryOperator shrinkage = power -> (Math.pow(coarse.spacing / medium.spacing, power) - 1)
                / (1 - Math.pow(fine.spacing / medium.spacing, power));
        if (before / last <= shrinkage.applyAsDouble(LOWEST_ORDER)) {
            return new GridConvergence(Trend.DIVERGENT, Double.NaN, Double.NaN, CAUTION * range);
        }
        double order = invert(shrinkage, before / last);
        // An order above the scheme's is luck, and must not narrow the error bar.
        double error = SAFETY * Math.abs(remainder(fine, medium, Math.min(order, FORMAL_ORDER)));
        return new GridConvergence(Trend.MONOTONE, order, fine.value + remainder(fine, medium, order), error);
    }

    /** What further refinement would add to the fine value, were the error of this order. */
    private static double remainder(Sample fine, Sample coarse, double order) {
        return (fine.value - coarse.value) / (Math.pow(coarse.spacing / fine.spacing, order) - 1);
    }

    /** The order at which a rising function of it takes this value. */
    private static double invert(DoubleUnaryOperator rising, double value) {
        double low = LOWEST_ORDER;
        double high = HIGHEST_ORDER;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = 0.5 * (low + high);
            if (rising.applyAsDouble(middle) < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
