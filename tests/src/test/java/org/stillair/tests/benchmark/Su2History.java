package org.stillair.tests.benchmark;

import java.util.List;
import org.stillair.input.InputException;

/** What SU2 recorded at each step: the density residual, in orders from its start, and the forces. */
record Su2History(double[] orders, double[] lift, double[] drag) {
    /** Forces have settled once they stay within this share of their last values. */
    static final double SETTLED = 1e-3;

    /** Stillair's default tolerance. */
    private static final double CONVERGED = -10;

    static Su2History of(List<String> csv) {
        return new Su2History(column(csv, "relrms[Rho]"), column(csv, "CL"), column(csv, "CD"));
    }

    private static double[] column(List<String> csv, String name) {
        int column = List.of(csv.get(0).replaceAll("[\"\\s]", "").split(",")).indexOf(name);
        if (column < 0) {
            throw new InputException("SU2's history has no column " + name);
        }
        return csv.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                .toArray();
    }

    int steps() {
        return orders.length;
    }

    boolean converged() {
        return orders[steps() - 1] <= CONVERGED;
    }

    /** The steps that SU2 is charged for: all, or if it stalled, those up to where its forces had settled. */
    int stepsNeeded() {
        int needed = steps();
        while (!converged() && needed > 1 && nearEnd(lift, needed - 2) && nearEnd(drag, needed - 2)) {
            needed--;
        }
        return needed;
    }

    private boolean nearEnd(double[] force, int step) {
        return Math.abs(force[step] / force[steps() - 1] - 1) <= SETTLED;
    }
}
