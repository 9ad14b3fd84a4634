package org.stillair.marching;

import org.stillair.steady.NewtonSystem;

/** A relaxation on the assembled first-order Jacobian, by its preconditioner alone: Gauss–Seidel sweeps or ADI. */
final class Linearized implements Relaxation {
    private final Level level;
    private final NewtonSystem system;
    private final Equations equations;
    private double cfl;

    Linearized(Level level, NewtonSystem system, Equations equations) {
        this.equations = equations;
        this.level = level;
        this.system = system;
    }

    @Override
    public void refresh(double newCfl) {
        cfl = newCfl;
        system.setTimeTerm(level.state(), cfl);
        system.rebuild(jacobian -> {
            level.problem().linearizeUpwind(level.state(), false, jacobian);
            equations.uncouple(jacobian);
        });
    }

    @Override
    public void solve(double[] residual, double[] update) {
        system.relax(residual, update);
    }

    @Override
    public void observe() {
        system.observe(level.room(), cfl);
    }
}
