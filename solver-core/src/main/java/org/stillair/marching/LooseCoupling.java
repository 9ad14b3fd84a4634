package org.stillair.marching;

import java.util.Arrays;

/**
 * The backward-Euler step of Anderson, Rausch and Bonhaus (1996): the mean flow moves with its turbulence held, and then
 * the turbulence in the new mean flow.
 */
final class LooseCoupling implements Smoother {
    private final Level level;
    private final Equations equations;
    private final Relaxation relaxation;
    private final double[] part;
    private final double[] update;

    /** The relaxation must keep to the same {@code equations}. */
    LooseCoupling(Level level, Equations equations, Relaxation relaxation) {
        this.level = level;
        this.equations = equations;
        this.relaxation = relaxation;
        part = new double[level.system().length()];
        update = new double[part.length];
    }

    @Override
    public void refresh(double cfl) {
        relaxation.refresh(cfl);
    }

    @Override
    public void step() {
        move(false);
        relaxation.observe();
        move(true);
    }

    private void move(boolean turbulence) {
        equations.select(turbulence);
        double[] residual = level.residual();
        Arrays.setAll(part, i -> equations.includes(i) ? residual[i] : 0);
        relaxation.solve(part, update);
        level.move(level.state(), 1, update);
    }
}
