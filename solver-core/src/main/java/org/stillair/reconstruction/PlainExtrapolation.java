package org.stillair.reconstruction;

import org.stillair.physics.FaceBatch;

/** The extrapolation in plain Java. */
record PlainExtrapolation(double kappa) implements Extrapolation {
    @Override
    public void move(int count, int value, double zero, FaceBatch batch, Slopes left, Slopes right) {
        double[] from = batch.left[value];
        double[] to = batch.right[value];
        for (int f = 0; f < count; f++) {
            double jump = to[f] - from[f];
            from[f] += floored(
                    left.limiter()[f] * Extrapolation.toMidpoint(kappa, left.change()[value][f], jump), from[f] - zero);
            to[f] += floored(
                    -right.limiter()[f] * Extrapolation.toMidpoint(kappa, right.change()[value][f], jump),
                    to[f] - zero);
        }
    }

    private static double floored(double step, double amount) {
        double least = (FLOOR - 1) * amount;
        return step < least ? least : step;
    }
}
