package org.stillair.steady;

import java.util.Map;
import java.util.TreeMap;
import org.stillair.PublicApi;
import org.stillair.comm.Traffic;

/**
 * How a solve ended. Whatever the status, the state that it leaves is finite and physical.
 *
 * @param linearIterations the outer Krylov steps of the whole solve
 * @param seconds the time that this rank spent in each phase of the solve, by name
 * @param workUnits the solve's time over the time of one residual
 * @param memory the residual's scales and the controller's state, by name: what a restart needs besides the flow
 */
public record Outcome(
        Status status,
        double residual,
        int iterations,
        int linearIterations,
        Map<String, Double> seconds,
        double workUnits,
        Map<String, Double> memory,
        Traffic traffic) {

    /** An outcome whose traffic has not been measured. */
    public Outcome(
            Status status,
            double residual,
            int iterations,
            int linearIterations,
            Map<String, Double> seconds,
            double workUnits,
            Map<String, Double> memory) {
        this(status, residual, iterations, linearIterations, seconds, workUnits, memory, Traffic.NONE);
    }

    public Outcome with(Traffic measured) {
        return new Outcome(status, residual, iterations, linearIterations, seconds, workUnits, memory, measured);
    }

    public Outcome as(Status other) {
        return new Outcome(other, residual, iterations, linearIterations, seconds, workUnits, memory, traffic);
    }

    /** This outcome with one more value in its memory. */
    public Outcome remembering(String name, double value) {
        Map<String, Double> more = new TreeMap<>(memory);
        more.put(name, value);
        return new Outcome(status, residual, iterations, linearIterations, seconds, workUnits, more, traffic);
    }

    /** Why a solve ended. */
    @PublicApi
    public enum Status {
        CONVERGED,
        ITERATION_LIMIT,
        STALLED,
        DIVERGED,
        INTERRUPTED
    }
}
