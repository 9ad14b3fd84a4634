package org.stillair.parallel.model;

import java.util.function.IntUnaryOperator;
import org.stillair.comm.Communicator;
import org.stillair.linear.Distribution;
import org.stillair.results.HotSpot;
import org.stillair.steady.SteadyProblem;

/** Finds the largest scaled residual over all ranks. */
final class HotSpots {
    private HotSpots() {}

    static HotSpot of(SteadyProblem problem, double[] state, double[] centers) {
        return of(
                problem, state, centers, entry -> entry / problem.distribution().size());
    }

    /** {@code volumes} gives the volume that each entry of the state belongs to. */
    static HotSpot of(SteadyProblem problem, double[] state, double[] centers, IntUnaryOperator volumes) {
        Distribution system = problem.distribution();
        Communicator ranks = system.communicator();
        double[] squares = new double[state.length];
        problem.residual(state, squares);
        int worst = 0;
        double sum = 0;
        for (int i = 0; i < system.ownedLength(); i++) {
            squares[i] = Math.pow(problem.rowScales()[i] * squares[i], 2);
            sum += squares[i];
            worst = squares[i] > squares[worst] ? i : worst;
        }
        double largest = ranks.max(squares[worst]);
        // Of several ranks with the same value, only one may speak.
        boolean mine = ranks.rank() == ranks.max(squares[worst] == largest ? ranks.rank() : -1);
        double[] found = new double[4];
        if (mine) {
            System.arraycopy(centers, 3 * volumes.applyAsInt(worst), found, 0, 3);
            found[3] = worst % system.size();
        }
        ranks.sum(found, found.length);
        double total = ranks.sum(sum);
        return new HotSpot(
                new double[] {found[0], found[1], found[2]},
                found[3] >= problem.meanFlowUnknowns(),
                total > 0 ? largest / total : 0);
    }
}
