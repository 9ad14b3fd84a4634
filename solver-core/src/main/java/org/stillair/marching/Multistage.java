package org.stillair.marching;

import org.stillair.steady.Stages;

/** A multistage step, explicit or implicit as its relaxation is. With one stage it is forward or backward Euler. */
final class Multistage implements Smoother {
    private final Level level;
    private final Stages stages;
    private final Relaxation relaxation;
    private final boolean splits;
    private final double[] start;
    private final double[] update;
    private final double[] blended;
    private final double[] dissipation;

    Multistage(Level level, Stages stages, Relaxation relaxation) {
        this.level = level;
        this.stages = stages;
        this.relaxation = relaxation;
        splits = stages.splits();
        start = new double[level.system().ownedLength()];
        update = new double[level.system().length()];
        blended = new double[splits ? update.length : 0];
        dissipation = new double[splits ? start.length : 0];
    }

    @Override
    public void refresh(double cfl) {
        relaxation.refresh(cfl * stages.implicitness());
    }

    @Override
    public void step() {
        System.arraycopy(level.state(), 0, start, 0, start.length);
        for (int stage = 0; stage < stages.count(); stage++) {
            relaxation.solve(splits ? blend(stages.beta(stage)) : level.residual(), update);
            overRelax();
            level.move(start, stages.alpha(stage), update);
        }
        relaxation.observe();
    }

    /** The mean flow alone is over-relaxed. Turbulence is too far from linear for that. */
    private void overRelax() {
        int size = level.system().size();
        int meanFlow = level.problem().meanFlowUnknowns();
        double factor = 1 / stages.implicitness();
        for (int at = 0; factor > 1 && at < start.length; at += size) {
            for (int i = at; i < at + meanFlow; i++) {
                update[i] *= factor;
            }
        }
    }

    /** The central part of the residual, plus dissipation of which the share {@code beta} is new. */
    private double[] blend(double beta) {
        double[] whole = beta > 0 ? level.residual() : blended;
        level.problem().centralResidual(level.state(), blended);
        for (int i = 0; i < dissipation.length; i++) {
            dissipation[i] = beta * (whole[i] - blended[i]) + (beta < 1 ? (1 - beta) * dissipation[i] : 0);
            blended[i] += dissipation[i];
        }
        return blended;
    }
}
