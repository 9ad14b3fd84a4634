package org.stillair.marching;

/**
 * Shortens the mean flow's updates for a scheme that damps more than the first-order matrix which they come from. Where
 * it damps over twice as much, each whole update would leave a larger error of the other sign, and in thin cells no CFL
 * number is low enough to stop that.
 */
final class UnderRelaxation implements Relaxation {
    private final Relaxation relaxation;
    private final int size;
    private final int meanFlow;
    private final int length;
    private final double share;

    UnderRelaxation(Relaxation relaxation, MarchingProblem problem) {
        this.relaxation = relaxation;
        size = problem.distribution().size();
        meanFlow = problem.meanFlowUnknowns();
        length = problem.distribution().ownedLength();
        share = 1 / problem.excessDissipation();
    }

    @Override
    public void refresh(double cfl) {
        relaxation.refresh(cfl);
    }

    @Override
    public void solve(double[] residual, double[] update) {
        relaxation.solve(residual, update);
        for (int at = 0; at < length; at += size) {
            for (int i = at; i < at + meanFlow; i++) {
                update[i] *= share;
            }
        }
    }

    @Override
    public void observe() {
        relaxation.observe();
    }
}
