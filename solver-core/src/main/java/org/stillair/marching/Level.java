package org.stillair.marching;

import org.stillair.linear.Distribution;
import org.stillair.steady.Stopwatch;

/** A problem's state and residual on one set of volumes. Below the finest, a forcing makes it answer to the level above. */
final class Level {
    private final MarchingProblem problem;
    private final Stopwatch stopwatch;
    private final double[] state;
    private final double[] residual;
    private final double[] room;

    /** Empty on the finest level. */
    private double[] forcing = {};

    private boolean evaluated;

    Level(MarchingProblem problem, Stopwatch stopwatch) {
        this.problem = problem;
        this.stopwatch = stopwatch;
        state = problem.uniformState();
        residual = new double[state.length];
        room = new double[problem.distribution().owned()];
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
        if (forcing.length == 0) {
            forcing = new double[system().ownedLength()];
        }
        problem.residual(state, residual);
        for (int i = 0; i < forcing.length; i++) {
            forcing[i] = wanted[i] - residual[i];
            residual[i] = wanted[i];
        }
        evaluated = true;
    }

    /** Lets the level solve its own equations. */
    void release() {
        forcing = new double[system().ownedLength()];
        evaluated = false;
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
        changed();
    }

    /** For each owned volume, the multiple of the last move that would have reached a physical limit. */
    double[] room() {
        return room;
    }
}
