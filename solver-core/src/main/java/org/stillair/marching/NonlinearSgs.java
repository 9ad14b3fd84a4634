package org.stillair.marching;

/**
 * The nonlinear symmetric Gauss–Seidel scheme of Jameson and Caughey (2001). Each volume moves in turn, against fluxes
 * from its neighbours' latest states. The second-order part of those fluxes is found anew before each sweep.
 */
record NonlinearSgs(Sweeper sweeper) implements Smoother {
    @Override
    public void refresh(double cfl) {
        sweeper.refresh(cfl);
    }

    @Override
    public void step() {
        sweep(true);
        sweep(false);
    }

    private void sweep(boolean forward) {
        sweeper.begin();
        sweeper.sweep(forward);
        sweeper.move();
    }
}
