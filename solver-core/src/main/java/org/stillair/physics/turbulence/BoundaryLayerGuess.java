package org.stillair.physics.turbulence;

import org.stillair.physics.Medium;

/**
 * A typical turbulent boundary layer, in wall units, to lay on every wall before the first step. A layer that starts
 * laminar separates before its turbulence has grown, and the solver may never get it to reattach.
 */
public final class BoundaryLayerGuess {
    /** In wall units. */
    public static final double THICKNESS = 10_000;

    /** Over the free stream's speed. */
    public static final double FRICTION_VELOCITY = 0.04;

    private static final double KAPPA = 0.41;

    /** Its thickness, in wall units. */
    private static final double SUBLAYER = 11;

    /** Likewise. */
    private static final double INNER_LAYER = THICKNESS / 4;

    private BoundaryLayerGuess() {}

    /** Infinite in inviscid flow. */
    public static double yPlus(double wallDistance, Medium medium) {
        return wallDistance * FRICTION_VELOCITY / medium.ambientViscosity();
    }

    /** The speed within the layer over that outside, by Reichardt's law of the wall. */
    public static double speed(double yPlus) {
        return reichardt(yPlus) / reichardt(THICKNESS);
    }

    /** The eddy viscosity over the laminar one: Prandtl's κy⁺, fading out towards the layer's edge. */
    static double viscosityRatio(double yPlus) {
        return KAPPA * yPlus * (1 - yPlus / THICKNESS);
    }

    /**
     * The turbulent shear stress: the wall's, fading out in the sublayer and towards the inner layer's edge. Much further
     * out, the strain ahead of a nose would feed it, and make a cloud of turbulence that is slow to clear.
     */
    static double eddyStress(double yPlus) {
        double damping = Math.expm1(-yPlus / SUBLAYER);
        return FRICTION_VELOCITY * FRICTION_VELOCITY * damping * damping * Math.max(0, 1 - yPlus / INNER_LAYER);
    }

    private static double reichardt(double yPlus) {
        return Math.log1p(KAPPA * yPlus) / KAPPA
                + 7.8 * (1 - Math.exp(-yPlus / SUBLAYER) - yPlus / SUBLAYER * Math.exp(-yPlus / 3));
    }
}
