package org.stillair.parallel.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stillair.steady.Monitor;
import org.stillair.steady.Outcome;
import org.stillair.steady.Outcome.Status;
import org.stillair.steady.Step;

/** Counts the steps and times of several solvers, one after another, as those of one. */
final class Ledger {
    // What a memory says of solves that were done for this one, on another partition.
    private static final String STEPS = "earlier-steps";
    private static final String LINEAR_STEPS = "earlier-linear-steps";
    private static final String WORK_UNITS = "earlier-work-units";

    private final int mostSteps;
    private final Map<String, Double> seconds = new TreeMap<>();
    private int steps;
    private int linearSteps;
    private double workUnits;
    private boolean refused;

    /** The last outcome of the solver in hand, which holds all that it has done. */
    private @Nullable Outcome open;

    Ledger(int mostSteps) {
        this.mostSteps = mostSteps;
    }

    /** The memory of an outcome, with its counts for another ledger to {@link #takeOver}. */
    static Map<String, Double> handOver(Outcome outcome) {
        Map<String, Double> memory = new TreeMap<>(outcome.memory());
        memory.put(STEPS, (double) outcome.iterations());
        memory.put(LINEAR_STEPS, (double) outcome.linearIterations());
        memory.put(WORK_UNITS, outcome.workUnits());
        return memory;
    }

    /** Adds any counts that a memory hands over, and returns it without them. */
    Map<String, Double> takeOver(Map<String, Double> memory) {
        steps += memory.getOrDefault(STEPS, 0.0).intValue();
        linearSteps += memory.getOrDefault(LINEAR_STEPS, 0.0).intValue();
        workUnits += memory.getOrDefault(WORK_UNITS, 0.0);
        Map<String, Double> rest = new TreeMap<>(memory);
        rest.keySet().removeAll(List.of(STEPS, LINEAR_STEPS, WORK_UNITS));
        return rest;
    }

    /** Passes a solver's steps on under their numbers in the whole, and with a prefix to their phases. */
    Monitor watch(String prefix, Monitor monitor) {
        return step -> {
            steps++;
            linearSteps += step.linearIterations();
            refused = !monitor.proceed(new Step(
                    steps,
                    prefix.isEmpty() ? step.phase() : prefix,
                    step.residual(),
                    step.cfl(),
                    step.length(),
                    step.linearIterations(),
                    step.linearReduction(),
                    step.memory()));
            return !isSpent();
        };
    }

    /** Whether no further step may be taken. */
    boolean isSpent() {
        return refused || steps >= mostSteps;
    }

    /** Notes an outcome of the solver in hand, and returns it with the totals. */
    Outcome enter(Outcome outcome) {
        open = outcome;
        Map<String, Double> all = new TreeMap<>(seconds);
        outcome.seconds().forEach((phase, time) -> all.merge(phase, time, Double::sum));
        Outcome total = new Outcome(
                outcome.status(),
                outcome.residual(),
                steps,
                linearSteps,
                all,
                workUnits + outcome.workUnits(),
                outcome.memory());
        return outcome.status() == Status.INTERRUPTED ? cutShort(total) : total;
    }

    /** An outcome as that of a solve which had more to do. */
    Outcome cutShort(Outcome outcome) {
        return outcome.as(refused || steps < mostSteps ? Status.INTERRUPTED : Status.ITERATION_LIMIT);
    }

    /** Closes the account of the solver in hand. */
    void turnPage() {
        if (open != null) {
            open.seconds().forEach((phase, time) -> seconds.merge(phase, time, Double::sum));
            workUnits += open.workUnits();
            open = null;
        }
    }
}
