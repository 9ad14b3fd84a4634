package org.stillair.steady;

import java.util.Arrays;
import org.stillair.comm.HaloExchange;
import org.stillair.graph.Graph;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;

/**
 * Each volume's CFL number. It is the global one, except round volumes whose updates ran into the physical limits: they
 * get a ceiling of their own, which lifts again once they settle. A forming shock then slows only its own volumes.
 */
final class TimeSteps {
    /** The most that a ceiling falls in one step. */
    private static final double STEEPEST_FALL = 0.1;

    /** The most that it rises in one step. */
    private static final double RECOVERY = 3;

    /** How much higher than a volume's ceiling its neighbours' may be. */
    private static final double SPREAD = 3;

    private static final double LOWEST = 1e-4;

    /** A ceiling falls where the room to the limits is less than this share of the update. */
    private static final double TRIGGER = 0.5;

    private final Distribution system;
    private final HaloExchange halo;
    private final double[] ceilings;
    private final double[] own;

    TimeSteps(Distribution system) {
        this.system = system;
        halo = system.communicator().exchange(system.halo(), 1);
        ceilings = new double[system.graph().size()];
        own = new double[ceilings.length];
        Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
    }

    /** Turns the time term at a CFL number of one into that of the next step. */
    void scale(BlockMatrix inertia, double cfl) {
        for (int volume = 0; volume < ceilings.length; volume++) {
            float rate = (float) (1 / Math.min(cfl, ceilings[volume]));
            for (int k = inertia.rowOffset(volume); k < inertia.rowOffset(volume + 1); k++) {
                inertia.values()[k] *= rate;
            }
        }
    }

    /** Learns from the room that each owned volume's update left to the limits. */
    void observe(double[] room, double cfl) {
        for (int volume = 0; volume < system.owned(); volume++) {
            // An update that broke down says nothing of any one volume.
            double allowance = room[volume] > 0 ? room[volume] / TRIGGER : 1;
            own[volume] = allowance < 1
                    ? Math.max(LOWEST, Math.min(cfl, ceilings[volume]) * Math.max(STEEPEST_FALL, allowance))
                    : ceilings[volume] * Math.min(RECOVERY, allowance);
        }
        refresh(own);
        Graph graph = system.graph();
        for (int volume = 0; volume < system.owned(); volume++) {
            ceilings[volume] = own[volume];
            for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
                ceilings[volume] = Math.min(ceilings[volume], SPREAD * own[graph.neighbours()[k]]);
            }
        }
        refresh(ceilings);
    }

    private void refresh(double[] values) {
        halo.start(values);
        halo.finish(values);
    }
}
