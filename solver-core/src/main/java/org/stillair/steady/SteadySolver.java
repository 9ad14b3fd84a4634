package org.stillair.steady;

import java.util.Map;

/** A method of finding the state whose residual vanishes. Steps and times add up over all the solves of an instance. */
public interface SteadySolver {
    /**
     * Improves a state in place until its residual is down to {@code tolerance}. Collective.
     *
     * @param memory the {@link Outcome#memory} of the solve that gave the state; empty for a fresh start
     */
    Outcome solve(double[] state, Map<String, Double> memory, double tolerance, Monitor monitor);
}
