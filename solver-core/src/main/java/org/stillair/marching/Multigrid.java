package org.stillair.marching;

import java.util.List;
import org.stillair.comm.HaloExchange;
import org.stillair.steady.Marching;
import org.stillair.steady.Stopwatch;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/**
 * The full approximation scheme (Brandt 1977), as a smoother of one level that holds those of the coarser ones. Coarse
 * levels correct the mean flow, to first order and with the eddy viscosity that they are given.
 */
final class Multigrid implements Smoother {
    final double DAMP = Double.parseDouble(System.getProperty("damp", "1"));
    final int PRE = Integer.getInteger("pre", 1);
    final int POST = Integer.getInteger("post", 1);
    final double CC = Double.parseDouble(System.getProperty("cc", "1"));
    private final Level fine;
    private final Smoother smoother;
    private final boolean finest;
    private final Level coarse;
    private final Smoother below;
    private final int visits;
    private final Transfer transfer;
    private final HaloExchange coarseHalo;
    private final double[] restricted;
    private final double[] work;
    private final double[] correction;

    private Multigrid(Level fine, Subdomain part, List<CoarseLevel> levels, boolean finest, Parts parts) {
        this.fine = fine;
        this.finest = finest;
        smoother = parts.smoothers.of(fine, part.volumes(), finest);
        Subdomain coarsePart = levels.get(0).part();
        coarse = new Level(fine.problem().coarsened(coarsePart), parts.stopwatch);
        below = of(coarse, coarsePart, levels.subList(1, levels.size()), false, parts);
        visits = parts.cycle == Marching.Cycle.W ? 2 : 1;
        transfer = new NestedTransfer(fine.system(), part.volumes(), levels.get(0));
        coarseHalo = coarse.system().communicator().exchange(coarsePart.halo(), 1);
        restricted = new double[coarse.system().length()];
        work = new double[restricted.length];
        correction = new double[fine.system().length()];
    }

    /** What all the levels are made with. */
    record Parts(Smoothers smoothers, Marching.Cycle cycle, Stopwatch stopwatch) {}

    /** The cycle on a level and those below it, or with none below, the level's own smoother. */
    static Smoother of(Level level, Subdomain part, List<CoarseLevel> below, boolean finest, Parts parts) {
        return below.isEmpty()
                ? parts.smoothers.of(level, part.volumes(), finest)
                : new Multigrid(level, part, below, finest, parts);
    }

    @Override
    public void refresh(double cfl) {
        restrictState();
        smoother.refresh(cfl);
        below.refresh(cfl * (finest ? CC : 1));
    }

    /** On the finest level the correction comes first, since the residual that it needs has just been measured. */
    @Override
    public void step() {
        if (!finest && PRE > 0) {
            smoother.step();
        }
        correct();
        if (finest || POST > 0) {
            smoother.step();
        }
    }

    /** Full multigrid: each coarse level, from the coarsest up, solves its own equations roughly and hands that on. */
    @Override
    public void start(double cfl) {
        restrictState();
        System.arraycopy(coarse.state(), 0, restricted, 0, restricted.length);
        coarse.release();
        below.start(cfl);
        for (int cycle = 0; cycle < Integer.getInteger("fmg", 8); cycle++) {
            below.refresh(cfl);
            below.step();
        }
        takeCorrection(1);
    }

    private void correct() {
        double[] residual = fine.residual();
        restrictState();
        System.arraycopy(coarse.state(), 0, restricted, 0, restricted.length);
        transfer.restrictSums(
                residual, fine.system().size(), work, coarse.system().size());
        coarse.problem().clearImposed(work);
        coarse.force(work);
        for (int visit = 0; visit < (finest ? Integer.getInteger("v0", 1) : visits); visit++) {
            below.step();
        }
        takeCorrection(DAMP);
    }

    private void takeCorrection(double share) {
        for (int i = 0; i < work.length; i++) {
            work[i] = coarse.state()[i] - restricted[i];
        }
        transfer.prolong(work, coarse.system().size(), correction, fine.system().size());
        fine.move(fine.state(), share, correction);
    }

    private void restrictState() {
        fine.problem().readEddyViscosity(correction);
        transfer.restrictValues(correction, 1, work, 1);
        coarseHalo.start(work);
        coarseHalo.finish(work);
        coarse.problem().holdEddyViscosity(work);
        transfer.restrictValues(
                fine.state(),
                fine.system().size(),
                coarse.state(),
                coarse.system().size());
        coarse.changed();
    }
}
