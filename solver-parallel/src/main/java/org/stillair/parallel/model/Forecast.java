package org.stillair.parallel.model;

import java.util.BitSet;
import java.util.Map;
import org.stillair.comm.Communicator;
import org.stillair.parallel.coupled.CoupledFlow;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.Subdomain;

/**
 * What each owned volume of a coupled flow will cost a solve, for the partition to balance.
 *
 * @param costs the unknowns that each will have
 * @param state the flow that showed this, for the solve to go on from with its {@code memory}; empty if there is none
 */
public record Forecast(int[] costs, double[] state, Map<String, Double> memory) {
    /** Whether some volumes cost more than others. */
    public static boolean isNeeded(Flow flow) {
        return flow.equations() == Flow.Equations.EULER_POTENTIAL;
    }

    /** Unless the case gives its Euler region, this takes the rough solve that the region is found from. Collective. */
    public static Forecast of(Subdomain part, Communicator ranks, FlowCase flowCase, SolverSettings settings) {
        CoupledModel model = new CoupledModel(part, ranks, flowCase, settings, Kernels.best());
        if (!model.findsItsRegion()) {
            return new Forecast(costsOf(model, part), new double[0], Map.of());
        }
        Outcome rough = model.begin().survey(Map.of(), step -> true);
        // A flow that was cut short would go further in the solve, and give it another region than one block finds.
        boolean settled = rough.status() == Outcome.Status.CONVERGED;
        return new Forecast(costsOf(model, part), settled ? model.state() : new double[0], Ledger.handOver(rough));
    }

    private static int[] costsOf(CoupledModel model, Subdomain part) {
        BitSet region = model.betterRegion().orElseGet(BitSet::new);
        int[] costs = new int[part.owned()];
        for (int volume = 0; volume < costs.length; volume++) {
            costs[volume] = region.get(volume)
                    ? CoupledFlow.eulerUnknowns(part.volumes().dimension())
                    : 1;
        }
        return costs;
    }
}
