package org.stillair.marching;

import java.util.function.DoubleSupplier;

/**
 * An explicit smoother hardly damps what interpolation leaves rough, so its corrections are averaged twice more. Shorter
 * steps damp less still, so they steady a cycle only if the corrections shrink with them.
 *
 * @param ceiling see {@link Governor#ceiling}
 */
record ExplicitCorrection(Level level, Averaging averaging, DoubleSupplier ceiling) implements Correction {
    private static final int AVERAGINGS = 2;
    private static final double EPSILON = 2;

    @Override
    public void take(double share, double[] change) {
        for (int pass = 0; pass < AVERAGINGS; pass++) {
            averaging.apply(EPSILON, change);
        }
        level.move(level.state(), share * ceiling.getAsDouble(), change);
    }
}
