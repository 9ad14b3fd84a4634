package org.stillair.steady;

import java.util.Map;
import org.stillair.steady.Plan.Phase;

/**
 * Newton's own steps from the first on, for an equation that is close to linear wherever it is elliptic. The time term
 * is held in reserve for steps that fail.
 */
final class ExactSteps implements Schedule {
    private static final String CFL = "exact-cfl";
    private static final String SHORT_STEPS = "exact-short-steps";
    private static final String FORCING = "exact-forcing";

    private static final double IDLE_CFL = 1e7;

    /** The share of the residual that the time term takes up when it is felt. */
    private static final double FELT = 0.3;

    private static final double LOOSEST = 0.05;

    /** A Krylov solve of an elliptic equation gains speed as it goes, so one long solve beats two short ones. */
    private static final double TIGHTEST = 1e-3;

    /** Factors are kept after a step that could have been this many times as long. */
    private static final double SMALL_STEP_ROOM = 20;

    /** After this many steps that had to be cut short, Newton's method is lost, and the time term takes over. */
    private static final int PATIENCE = 5;

    private static final double TRAVELLING_CFL = 200;

    private int shortSteps;
    private double cfl;
    private double forcing;
    private boolean rebuild = true;

    ExactSteps(Map<String, Double> memory) {
        cfl = memory.getOrDefault(CFL, IDLE_CFL);
        shortSteps = memory.getOrDefault(SHORT_STEPS, 0.0).intValue();
        forcing = memory.getOrDefault(FORCING, TIGHTEST);
    }

    @Override
    public Plan plan() {
        return new Plan(Phase.NEWTON, cfl, rebuild, forcing, false);
    }

    @Override
    public void observe(Observation seen) {
        boolean cutShort = seen.room() <= 1 || seen.length() < 1;
        shortSteps += cutShort ? 1 : 0;
        double toFelt = Math.max(1e-4, Math.min(1, seen.damping() / FELT));
        if (seen.rejected() || seen.linearReduction() > 0.5) {
            cfl *= 0.3 * toFelt;
        } else if (cutShort && shortSteps > PATIENCE) {
            cfl = Math.min(0.9 * cfl, TRAVELLING_CFL);
        } else if (!cutShort) {
            cfl = Math.min(IDLE_CFL, cfl * (seen.room() > SMALL_STEP_ROOM ? 10 : 1.2));
        }
        // Where the linearisation held as far as it was solved, it is worth solving further.
        forcing = Math.max(TIGHTEST, Math.min(LOOSEST, 0.3 * seen.mismatch()));
        rebuild = !(seen.room() > SMALL_STEP_ROOM && seen.mismatch() < 0.1);
    }

    @Override
    public void remember(Map<String, Double> memory) {
        memory.put(CFL, cfl);
        memory.put(SHORT_STEPS, (double) shortSteps);
        memory.put(FORCING, forcing);
    }
}
