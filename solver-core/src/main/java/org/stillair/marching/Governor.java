package org.stillair.marching;

import java.util.Map;

/**
 * Steers a time-marching method from its residuals alone. The CFL number grows to the method's own, and that is cut
 * whenever the steps blow up or stop gaining.
 */
final class Governor {
    private static final String CFL = "marching-cfl";
    private static final String CEILING = "marching-ceiling";

    private static final double GROWTH = 1.3;
    private static final double CUT = 0.5;

    /** A residual this many times the lowest so far has blown up. Turbulence that spreads raises it less. */
    private static final double BLOWN = 1e3;

    /** A step whose residual is this many times the lowest uses up patience this many times as fast. */
    private static final int RISEN = 5;

    /** A residual is a new low if it is below this share of the last. */
    private static final double FALL = 0.9;

    /** Steps that still fail at this CFL number, or at a tenth of the method's own if that is less, will fail at any. */
    private static final double HOPELESS = 0.5;

    /** Below this CFL number a step gains in proportion to it. */
    private static final double TIME_LIKE = 4;

    /** What is to be done after a step. */
    enum Verdict {
        /** Go on, and keep this state to go back to. */
        KEEP,
        GO_ON,
        GO_BACK,
        STALLED,
        DIVERGED
    }

    private final double target;
    private final int patience;
    private final double hopeless;

    // As shares of the target.
    private double share;
    private double ceiling;

    private double lowest;
    private int stepsSinceLow;

    /**
     * Begins at the CFL number {@code first}, unless {@code memory} says where an earlier solve had got to.
     *
     * @param patience how many steps may pass without a new low
     * @param residual that of the state to begin from
     */
    Governor(double first, double target, int patience, double residual, Map<String, Double> memory) {
        this.target = target;
        this.patience = patience;
        lowest = residual;
        hopeless = Math.min(HOPELESS / target, 0.1);
        // Whoever restarts a solve that has given up has changed something, and gets a fresh try.
        double remembered = memory.getOrDefault(CEILING, 1.0);
        ceiling = remembered < hopeless ? 1 : remembered;
        share = Math.min(ceiling, memory.getOrDefault(CFL, first) / target);
    }

    double cfl() {
        return share * target;
    }

    /** The share of the method's own CFL number that the cuts so far have left. */
    double ceiling() {
        return ceiling;
    }

    Verdict observe(double residual) {
        stepsSinceLow += residual > RISEN * lowest ? RISEN : 1;
        // No flow on its way to the solution stays further from it than the uniform stream is.
        boolean astray = stepsSinceLow >= patience && residual > Math.max(1, lowest);
        if (astray || !(residual < BLOWN * lowest)) {
            ceiling = CUT * Math.min(ceiling, RISEN * share);
            share *= CUT * CUT;
            stepsSinceLow = 0;
            return ceiling < hopeless ? Verdict.DIVERGED : Verdict.GO_BACK;
        }
        share = Math.min(ceiling, GROWTH * share);
        if (residual < FALL * lowest) {
            lowest = residual;
            stepsSinceLow = 0;
            return Verdict.KEEP;
        }
        if (stepsSinceLow >= patience * slowing()) {
            ceiling *= CUT;
            share = ceiling;
            stepsSinceLow = 0;
            lowest = residual;
        }
        return ceiling < hopeless ? Verdict.STALLED : Verdict.GO_ON;
    }

    /** How many times as many steps the cuts have made the same gain take. Unheeded, one cut would bring on the next. */
    private double slowing() {
        return Math.max(1, Math.min(target, TIME_LIKE) / (ceiling * target));
    }

    void remember(Map<String, Double> memory) {
        memory.put(CFL, cfl());
        memory.put(CEILING, ceiling);
    }
}
