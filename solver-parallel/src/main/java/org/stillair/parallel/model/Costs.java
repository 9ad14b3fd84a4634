package org.stillair.parallel.model;

import java.util.BitSet;
import java.util.Map;
import org.stillair.comm.Communicator;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.Subdomain;

/** What each volume will cost a solve, for the partition to balance. */
public final class Costs {
    private Costs() {}

    /** Whether some volumes cost more than others. */
    public static boolean vary(Flow flow) {
        return flow.equations() == Flow.Equations.EULER_POTENTIAL;
    }

    /**
     * The unknowns that each owned volume of a coupled flow will have. Unless the case gives its Euler region, this takes
     * the rough potential solve that the region is found from. Collective.
     */
    public static int[] of(Subdomain part, Communicator ranks, FlowCase flowCase, SolverSettings settings) {
        CoupledModel model = new CoupledModel(part, ranks, flowCase, settings, Kernels.best());
        if (flowCase.eulerRegion().isEmpty()) {
            model.begin().survey(Map.of(), step -> true);
        }
        BitSet region = model.betterRegion().orElseGet(BitSet::new);
        int[] costs = new int[part.owned()];
        for (int volume = 0; volume < costs.length; volume++) {
            costs[volume] = region.get(volume) ? part.volumes().dimension() + 2 : 1;
        }
        return costs;
    }
}
