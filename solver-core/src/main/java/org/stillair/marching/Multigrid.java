package org.stillair.marching;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.stillair.comm.HaloExchange;
import org.stillair.steady.Marching;
import org.stillair.steady.Stopwatch;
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

    /** An explicit smoother hardly damps what interpolation leaves rough, so its corrections are averaged twice more. */
    private static final int EXPLICIT_AVERAGINGS = 2;

    private static final double EXPLICIT_EPSILON = 2;

    private final Level fine;
    private final Smoother smoother;
    private final boolean finest;
    private final Level coarse;
    private final Smoother below;
    private final int visits;
    private final Transfer transfer;
    private final DoubleSupplier trust;
    private final Optional<Averaging> averaging;
    private final HaloExchange coarseHalo;
    private final double[] work;
    private final double[] correction;

    private Multigrid(Level fine, Subdomain part, List<CoarseLevel> levels, boolean finest, Parts parts) {
        this.fine = fine;
        this.finest = finest;
        smoother = parts.smoothers.of(fine, part.volumes(), finest);
        Subdomain coarsePart = levels.get(0).part();
        coarse = new Level(fine.problem().coarsened(coarsePart), parts.stopwatch);
        below = of(coarse, coarsePart, levels.subList(1, levels.size()), false, parts);
        averaging = parts.explicit ? Optional.of(new Averaging(fine.system(), part.volumes())) : Optional.empty();
        trust = parts.trust;
        visits = parts.cycle == Marching.Cycle.W ? 2 : 1;
        transfer = Transfer.to(levels.get(0), fine.system(), part.volumes());
        coarseHalo = coarse.system().communicator().exchange(coarsePart.halo(), 1);
        work = new double[coarse.system().length()];
        correction = new double[fine.system().length()];
    }

    /**
     * What all the levels are made with.
     *
     * @param trust a further factor on the corrections, for a cycle that has proved unstable
     */
    record Parts(
            Smoothers smoothers, Marching.Cycle cycle, boolean explicit, DoubleSupplier trust, Stopwatch stopwatch) {}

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
        correct(DAMPING * trust.getAsDouble());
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
        transfer.prolong(work, correction);
        for (int pass = 0; averaging.isPresent() && pass < EXPLICIT_AVERAGINGS; pass++) {
            averaging.get().apply(EXPLICIT_EPSILON, correction);
        }
        fine.move(fine.state(), share, correction);
    }

    private void restrictState() {
        fine.problem().readEddyViscosity(correction);
        transfer.restrictValues(correction, work, 1);
        coarseHalo.start(work);
        coarseHalo.finish(work);
        coarse.problem().holdEddyViscosity(work);
        transfer.restrictValues(fine.state(), coarse.state(), coarse.system().size());
        coarse.changed();
    }
}
