package org.stillair.marching;

import org.stillair.linear.BlockMatrix;
import org.stillair.steady.SteadyProblem;

/** Which of each volume's equations a step is solving: all, or with loosely coupled turbulence, one part at a time. */
final class Equations {
    private final int size;
    private final int meanFlow;
    private final int length;
    private final boolean separate;
    private boolean turbulence;

    Equations(SteadyProblem problem, boolean separate) {
        size = problem.distribution().size();
        meanFlow = problem.meanFlowUnknowns();
        length = problem.distribution().ownedLength();
        this.separate = separate && meanFlow < size;
    }

    boolean separate() {
        return separate;
    }

    /** Turns to the turbulence, or to the mean flow. */
    void select(boolean turbulenceNow) {
        turbulence = turbulenceNow;
    }

    boolean includes(int entry) {
        return !separate || (entry % size >= meanFlow) == turbulence;
    }

    /** Zeroes the owned entries of the part that is not being solved. */
    void mask(float[] vector) {
        for (int i = 0; separate && i < length; i++) {
            vector[i] = includes(i) ? vector[i] : 0;
        }
    }

    /** Removes what either part does to the other. */
    void uncouple(BlockMatrix matrix) {
        int end = matrix.rowOffset(matrix.pattern().rows());
        for (int at = 0; separate && at < end; at++) {
            boolean across = (at % size < meanFlow) != (at / size % size < meanFlow);
            matrix.values()[at] = across ? 0 : matrix.values()[at];
        }
    }
}
