package org.stillair.marching;

import java.util.List;
import org.stillair.comm.HaloExchange;
import org.stillair.steady.Marching;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/**
 * The full approximation scheme (Brandt 1977), as a smoother of one level that holds those of the coarser ones, which are
 * of first order.
 */
final class Multigrid implements Smoother {
    /** The share of a correction that is taken. Whole ones set shocks swinging, since coarse levels misplace them. */
    private static final double DAMPING = 0.8;

    /** The cycles on each coarse level of a full-multigrid start. */
    private static final int STARTING_CYCLES = 8;

    private final Level fine;
    private final Smoother smoother;
    private final boolean finest;
    private final Level coarse;
    private final Smoother below;
    private final int visits;
    private final Transfer transfer;
    private final Correction correction;
    private final HaloExchange coarseHalo;
    private final double[] work;
    private final double[] change;

    private Multigrid(Level fine, Subdomain part, List<CoarseLevel> levels, boolean finest, Smoothers smoothers) {
        this.fine = fine;
        this.finest = finest;
        smoother = smoothers.of(fine, part.volumes(), finest);
        Subdomain coarsePart = levels.get(0).part();
        coarse = fine.coarsened(coarsePart);
        below = of(coarse, coarsePart, levels.subList(1, levels.size()), false, smoothers);
        correction = smoothers.correction(fine, part.volumes());
        visits = smoothers.cycle() == Marching.Cycle.W ? 2 : 1;
        transfer = Transfer.to(levels.get(0), fine.system(), part.volumes());
        coarseHalo = coarse.system().communicator().exchange(coarsePart.halo(), 1);
        work = new double[coarse.system().length()];
        change = new double[fine.system().length()];
    }

    /** The cycle on a level and those below it, or with none below, the level's own smoother. */
    static Smoother of(Level level, Subdomain part, List<CoarseLevel> below, boolean finest, Smoothers smoothers) {
        return below.isEmpty()
                ? smoothers.of(level, part.volumes(), finest)
                : new Multigrid(level, part, below, finest, smoothers);
    }

    @Override
    public void refresh(double cfl) {
        restrictState();
        smoother.refresh(cfl);
        below.refresh(cfl);
    }

    /** On the finest level the correction comes first, since the residual that it needs has just been measured. */
    @Override
    public void step() {
        if (!finest) {
            smoother.step();
        }
        double[] residual = fine.residual();
        restrictState();
        transfer.restrictSums(residual, work, coarse.system().size());
        coarse.problem().clearImposed(work);
        coarse.force(work);
        for (int visit = 0; visit < visits; visit++) {
            below.step();
        }
        correct(DAMPING);
        smoother.step();
    }

    /** Full multigrid: each coarse level, from the coarsest up, solves its own equations roughly and hands that on. */
    @Override
    public void start(double cfl) {
        restrictState();
        coarse.release();
        below.start(cfl);
        for (int cycle = 0; cycle < STARTING_CYCLES; cycle++) {
            below.refresh(cfl);
            below.step();
        }
        correct(1);
    }

    private void correct(double share) {
        coarse.departure(work);
        transfer.prolong(work, change);
        correction.take(share, change);
    }

    private void restrictState() {
        fine.problem().readEddyViscosity(change);
        transfer.restrictValues(change, work, 1);
        coarseHalo.refresh(work);
        coarse.problem().holdEddyViscosity(work);
        transfer.restrictValues(fine.state(), coarse.state(), coarse.system().size());
        coarse.changed();
    }
}
