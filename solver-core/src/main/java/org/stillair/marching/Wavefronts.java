package org.stillair.marching;

import java.util.function.IntConsumer;

/**
 * Gauss–Seidel sweeps that store no Jacobian. The owned volumes are taken in fronts, within which none touches another,
 * so that a front's faces can go through the fluxes together and the result is still that of going volume by volume.
 */
public interface Wavefronts {

    /**
     * Sweeps once. Before {@code relax} sets a volume's entries of {@code update}, its entries of {@code residual} get
     * the change in its first-order fluxes from the neighbours that have moved in this sweep. Collective.
     */
    void sweep(double[] state, boolean forward, double[] residual, double[] update, IntConsumer relax);
}
