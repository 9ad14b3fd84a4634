package org.stillair.steady;

import java.util.List;
import java.util.Map;
import org.stillair.steady.Plan.Phase;

/**
 * Steers from what it observes, so that nothing needs tuning.
 *
 * <p>Approximate steps come first: they are cheap, and they move shocks and grow boundary layers quickly, where exact
 * steps would creep. Once they have become small it turns to exact ones, and it goes back if those fail.
 */
final class Controller implements Schedule {
    private static final String CFL = "cfl";
    private static final String PHASE = "phase";
    private static final String STEPS_IN_PHASE = "steps-in-phase";
    private static final String FAILURES = "failures";
    private static final String STEPS_TO_HOLD = "steps-to-hold";

    /** Checkpoints store a phase as its place here. */
    private static final List<Phase> STORED_PHASES = List.of(Phase.START, Phase.NEWTON, Phase.HOMOTOPY);

    private static final double FIRST_CFL = 50.0;

    /** The guessed turbulence is kept up for these first steps, or the jolt of the start could tear the boundary layers off. */
    private static final int HELD_STEPS = 10;

    /** The approximate Jacobian is too rough for longer steps than this. */
    private static final double HIGHEST_START_CFL = 1e4;

    /** A step is small if it could have been this many times as long before it met a physical limit. */
    private static final double SMALL_STEP_ROOM = 2;

    /** Exact steps begin when steps are small at this CFL number. */
    private static final double SWITCH_CFL = 300;

    /** Or when the approximate ones have gone on this long. */
    private static final int LONGEST_START = 40;

    /** This many failures, net of successes, end the exact steps. */
    private static final int MOST_FAILURES = 3;

    /** So do this many whole steps while the residual stays between these multiples of what it was. */
    private static final int MOST_STUCK = 10;

    private static final double GAIN = 0.85;
    private static final double RISE = 4;

    /** A step that left less of the unsteady residual than this is following the flow, and is not stuck. */
    private static final double MOST_GAIN = 0.5;

    /** The CFL number that a second start begins from, at most. */
    private static final double RESTART_CFL = 30;

    /** A step that raised the unsteady residual this far went beyond where the linearisation holds. */
    private static final double POOR_MISMATCH = 2;

    private static final double LINEAR_TOLERANCE = 0.05;

    /** A linear solve that leaves this much of its residual has failed; one that leaves the second has struggled. */
    private static final double LINEAR_FAILURE = 0.5;

    private static final double LINEAR_STRUGGLE = 0.2;

    /** The share of the residual that the time term takes up when it is felt, and below which it is idle. */
    private static final double FELT = 0.3;

    private static final double IDLE = 0.01;

    /** A rebuild costs about as much as this many Krylov steps. */
    private static final int REBUILD_COST = 5;

    private static final int LONGEST_LAG = 3;

    /** The last resort's steps are short enough to follow the flow as time would, to a state that is stable. */
    private static final double CAUTIOUS_CFL = 50;

    /** They go on until the residual, which rises on the way there, is down to this share of its peak. */
    private static final double SETTLED = 0.01;

    /** What stalls a solve below this residual is round-off, which no other steps would mend. */
    private static final double ROUND_OFF = 1e-11;

    private Phase phase;
    private double cfl;
    private int stepsInPhase;
    private int failures;
    private int heldSteps;

    private boolean fellBack;
    private double lastResidual;
    private int stuckSteps;
    private double stuckAt;

    private boolean cautious;
    private double peakInPhase;

    private int age;
    private int freshSteps;
    private int wastedSteps;

    /** Begins in {@code first}, unless {@code memory} says where an earlier solve had got to. */
    Controller(Phase first, Map<String, Double> memory) {
        cfl = memory.getOrDefault(CFL, FIRST_CFL);
        heldSteps = memory.containsKey(PHASE) ? count(memory, STEPS_TO_HOLD) : HELD_STEPS;
        stepsInPhase = count(memory, STEPS_IN_PHASE);
        failures = count(memory, FAILURES);
        phase = memory.containsKey(PHASE) ? STORED_PHASES.get(memory.get(PHASE).intValue()) : first;
    }

    /**
     * For a state that is nearly right. One approximate step first mends what is wrong locally, such as the edge of a
     * boundary layer, on which exact steps at the CFL number of a converged solve would be rejected.
     */
    static Controller nearSolution() {
        double start = STORED_PHASES.indexOf(Phase.START);
        return new Controller(Phase.START, Map.of(CFL, 2 * SWITCH_CFL / 3, PHASE, start));
    }

    private static int count(Map<String, Double> memory, String name) {
        return memory.getOrDefault(name, 0.0).intValue();
    }

    @Override
    public Plan plan() {
        return new Plan(phase, cfl, age == 0, LINEAR_TOLERANCE, heldSteps > 0);
    }

    @Override
    public void observe(Observation seen) {
        cfl *= cflFactor(seen);
        age = keepsFactors(seen) ? age + 1 : 0;
        stepsInPhase++;
        heldSteps--;
        if (seen.length() < 0.5 || seen.mismatch() > POOR_MISMATCH) {
            failures++;
        } else if (seen.mismatch() < 1 && failures > 0) {
            failures--;
        }
        countStuck(seen);
        Phase next = nextPhase(seen);
        lastResidual = seen.residual();
        peakInPhase = Math.max(peakInPhase, lastResidual);
        if (next != phase) {
            enter(next);
        }
        cfl = phase == Phase.NEWTON ? cfl : Math.min(cfl, cautious ? CAUTIOUS_CFL : HIGHEST_START_CFL);
    }

    @Override
    public boolean takeLastResort() {
        if (cautious || lastResidual < ROUND_OFF) {
            return false;
        }
        cautious = true;
        enter(Phase.START);
        cfl = RESTART_CFL;
        return true;
    }

    private void enter(Phase next) {
        fellBack = phase == Phase.NEWTON;
        cfl = fellBack ? Math.min(cfl, RESTART_CFL) : cfl;
        peakInPhase = 0;
        phase = next;
        heldSteps = 0;
        stepsInPhase = 0;
        failures = 0;
        age = 0;
    }

    @Override
    public void remember(Map<String, Double> memory) {
        memory.put(CFL, cfl);
        memory.put(PHASE, (double) STORED_PHASES.indexOf(phase));
        memory.put(STEPS_IN_PHASE, (double) stepsInPhase);
        memory.put(FAILURES, (double) failures);
        memory.put(STEPS_TO_HOLD, (double) Math.max(0, heldSteps));
    }

    private double cflFactor(Observation seen) {
        boolean exact = phase == Phase.NEWTON;
        // A cut has to go at least as far as where the time term is felt, or the same step would be taken again.
        double toFelt = Math.max(1e-3, Math.min(1, seen.damping() / FELT));
        if (seen.rejected()) {
            return 0.2 * toFelt;
        }
        if (seen.linearReduction() > LINEAR_FAILURE) {
            return 0.5;
        }
        if (seen.length() < 1 || seen.mismatch() > POOR_MISMATCH) {
            return (exact ? toFelt : 1) * (seen.length() < 0.5 ? 0.5 : 0.8);
        }
        // Approximate steps cannot be expected to lower the residual everywhere.
        boolean predicted = seen.mismatch() < (exact ? 1 : 1.5);
        if (!predicted || seen.linearReduction() > LINEAR_STRUGGLE || (exact && seen.damping() < IDLE)) {
            return 1;
        }
        return seen.mismatch() < 0.2 ? 3 : 2;
    }

    /** Factors are kept while the flow changes little, until the extra Krylov steps would have paid for new ones. */
    private boolean keepsFactors(Observation seen) {
        if (age == 0) {
            freshSteps = seen.linearSteps();
            wastedSteps = 0;
        }
        wastedSteps += Math.max(0, seen.linearSteps() - freshSteps);
        return seen.length() == 1
                && seen.mismatch() < 1
                && seen.room() > SMALL_STEP_ROOM
                && seen.linearReduction() <= LINEAR_TOLERANCE
                && wastedSteps < REBUILD_COST
                && age + 1 < LONGEST_LAG;
    }

    /**
     * Exact steps are drawn to a state that is almost steady even if it is unstable, such as a laminar volume whose
     * turbulence is about to grow, and fail there. Approximate ones leave it as time would, with a residual that rises.
     * Until they have arrived, an exact step would only lead back.
     */
    private boolean departing(Observation seen) {
        return fellBack && seen.residual() > lastResidual;
    }

    /** Steps that are well solved and get nowhere are jumping to and fro across a kink, and none of them fails. */
    private void countStuck(Observation seen) {
        boolean hovers = phase == Phase.NEWTON
                && seen.linearReduction() < LINEAR_STRUGGLE
                && seen.residual() > GAIN * stuckAt
                && seen.residual() < RISE * stuckAt;
        if (!hovers) {
            stuckSteps = 0;
            stuckAt = seen.residual();
        } else if (seen.length() == 1 && seen.mismatch() > MOST_GAIN) {
            stuckSteps++;
        }
    }

    private boolean isReady(Observation seen, boolean tooLong) {
        if (cautious) {
            return seen.residual() < SETTLED * peakInPhase;
        }
        return (cfl > SWITCH_CFL && seen.room() > SMALL_STEP_ROOM && !departing(seen)) || tooLong;
    }

    private Phase nextPhase(Observation seen) {
        boolean tooLong = stepsInPhase >= LONGEST_START;
        return switch (phase) {
            case HOMOTOPY -> cfl > SWITCH_CFL || tooLong ? Phase.START : phase;
            case START -> isReady(seen, tooLong) ? Phase.NEWTON : phase;
            case NEWTON -> failures >= MOST_FAILURES || stuckSteps >= MOST_STUCK ? Phase.START : phase;
        };
    }
}
