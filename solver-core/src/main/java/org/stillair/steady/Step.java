package org.stillair.steady;

import java.util.Map;

/**
 * What one nonlinear step did.
 *
 * @param iteration its number, from 1
 * @param phase a short name for the kind of step
 * @param residual the larger of the mean flow's and the turbulence's relative residuals, after the step
 * @param length the share of the step that was taken; zero if it was rejected
 * @param linearIterations the outer Krylov steps of this step alone
 * @param linearReduction the linear residual at their end, over that at their start
 * @param memory the {@link Outcome#memory} that a solve would need to go on from after this step
 */
public record Step(
        int iteration,
        String phase,
        double residual,
        double cfl,
        double length,
        int linearIterations,
        double linearReduction,
        Map<String, Double> memory) {}
