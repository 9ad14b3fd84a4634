package org.stillair.marching;

/**
 * The LU-SGS scheme of Jameson and Yoon (1987): one forward and one backward sweep on fluxes that are split by their
 * spectral radius. The neighbours' blocks are never formed, since a difference of fluxes gives their products.
 */
record LuSgs(Sweeper sweeper) implements Smoother {
    @Override
    public void refresh(double cfl) {
        sweeper.refresh(cfl);
    }

    @Override
    public void step() {
        sweeper.begin();
        sweeper.sweep(true);
        sweeper.sweep(false);
        sweeper.move();
    }
}
