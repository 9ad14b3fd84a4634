package org.stillair.marching;

import java.util.Arrays;
import org.stillair.linear.Distribution;
import org.stillair.steady.Stopwatch;
import org.stillair.volumes.Subdomain;

/** A problem's state and residual on one set of volumes. Below the finest, a forcing makes it answer to the level above. */
final class Level {
    /** A coarse level has no production, so its turbulence stays within this share of what it was given, plus a little. */
    private static final double TRUST = 0.3;

    private static final double SLACK = 1e-3;

    private final MarchingProblem problem;
    private final Stopwatch stopwatch;
    private final double[] state;
    private final double[] residual;
    private final double[] room;

    // Empty on the finest level.
    private double[] forcing = {};
    private double[] given = {};

    private boolean evaluated;

    Level(MarchingProblem problem, Stopwatch stopwatch) {
        this.problem = problem;
        this.stopwatch = stopwatch;
        state = problem.uniformState();
        residual = new double[state.length];
        room = new double[problem.distribution().owned()];
    }

    /** The level below, on these volumes. */
    Level coarsened(Subdomain part) {
        return new Level(problem.coarsened(part), stopwatch);
    }

    MarchingProblem problem() {
        return problem;
    }

    Distribution system() {
        return problem.distribution();
    }

    /** Whoever changes it must call {@link #changed}. */
    double[] state() {
        return state;
    }

    void changed() {
        problem.constrain(state);
        evaluated = false;
    }

    /** The state's residual, which is found only when it is asked for. */
    double[] residual() {
        if (!evaluated) {
            Runnable evaluation = () -> residualOf(state, residual);
            // Work units count in residuals of the mesh itself.
            stopwatch.time(forcing.length == 0 ? Stopwatch.Phase.RESIDUAL : Stopwatch.Phase.OTHER, evaluation);
            evaluated = true;
        }
        return residual;
    }

    void residualOf(double[] other, double[] result) {
        problem.residual(other, result);
        for (int i = 0; i < forcing.length; i++) {
            result[i] += forcing[i];
        }
    }

    /** Sets the forcing that gives the present state this residual. */
    void force(double[] wanted) {
        anchor();
        for (int i = 0; i < forcing.length; i++) {
            forcing[i] = wanted[i] - residual[i];
            residual[i] = wanted[i];
        }
        evaluated = true;
    }

    /** Lets the level solve its own mean flow. Turbulence, which a coarse level cannot produce, is put in balance. */
    void release() {
        anchor();
        Arrays.setAll(forcing, i -> i % system().size() < problem.meanFlowUnknowns() ? 0 : -residual[i]);
        evaluated = false;
    }

    /** How far the owned state has moved since the last {@link #force} or {@link #release}. */
    void departure(double[] result) {
        for (int i = 0; i < given.length; i++) {
            result[i] = state[i] - given[i];
        }
    }

    private void anchor() {
        if (forcing.length == 0) {
            forcing = new double[system().ownedLength()];
            given = new double[forcing.length];
        }
        System.arraycopy(state, 0, given, 0, given.length);
        problem.residual(state, residual);
    }

    /** Sets the state to {@code from} plus as much of {@code share} times an update as is safe. Spoils the update. */
    void move(double[] from, double share, double[] update) {
        int length = system().ownedLength();
        for (int i = 0; i < length; i++) {
            update[i] *= share;
        }
        problem.limit(from, update, room);
        for (int i = 0; i < length; i++) {
            state[i] = from[i] + update[i];
        }
        restrainTurbulence();
        changed();
    }

    /** A two-equation model is held altogether: without production, its corrections go the wrong way. */
    private void restrainTurbulence() {
        int size = system().size();
        boolean held = size - problem.meanFlowUnknowns() > 1;
        for (int k = problem.meanFlowUnknowns(); k < size; k++) {
            for (int i = k; i < given.length; i += size) {
                double most = held ? 0 : TRUST * Math.abs(given[i]) + SLACK;
                state[i] = Math.max(given[i] - most, Math.min(given[i] + most, state[i]));
            }
        }
    }

    /** For each owned volume, the multiple of the last move that would have reached a physical limit. */
    double[] room() {
        return room;
    }
}
