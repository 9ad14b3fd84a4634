package org.stillair.steady;

import org.stillair.linear.Distribution;

/** The L2 norms, over all ranks, of the two parts of a row-scaled residual. */
public record Norms(double meanFlow, double turbulence) {
    /**
     * What turbulence counts for beside the mean flow, in linear solves and line searches. Its residual is very
     * sensitive to the mass flux through thin cells, and at full weight it would veto good steps.
     */
    static final double TURBULENCE_WEIGHT = 0.1;

    public static Norms of(SteadyProblem problem, double[] residual) {
        Distribution system = problem.distribution();
        double[] scales = problem.rowScales();
        int meanFlow = problem.meanFlowUnknowns();
        double[] squares = new double[2];
        for (int at = 0; at < system.ownedLength(); at += system.size()) {
            for (int k = 0; k < system.size(); k++) {
                double scaled = scales[at + k] * residual[at + k];
                squares[k < meanFlow ? 0 : 1] += scaled * scaled;
            }
        }
        system.communicator().sum(squares, 2);
        return new Norms(Math.sqrt(squares[0]), Math.sqrt(squares[1]));
    }

    public double total() {
        return Math.hypot(meanFlow, TURBULENCE_WEIGHT * turbulence);
    }
}
