package org.stillair.reconstruction;

import org.stillair.physics.FaceBatch;

/** Holds the extrapolation back near discontinuities. */
interface Limiter {
    /** The weight of the edge's own jump. The dissipation of smooth flow is in proportion to what it leaves of one. */
    default double kappa() {
        return 0.8;
    }

    /** Alters the changes that the two sides extrapolate along. It must be linear in those and in the batch's states. */
    default void blend(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right) {}

    /** Looks at the whole field before any face. */
    default void prepare(double[] points, Gradients gradients) {}

    /** The gradients to extrapolate with, as of the last {@link #prepare}. */
    default Gradients slopes(Gradients unlimited) {
        return unlimited;
    }

    /** Sets the limiter of both sides. */
    void limit(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right);

    /**
     * A factor for any limiter: one less a second-order term in smooth flow, and near zero across a strong shock. There,
     * even the sliver of the jump that a limiter lets through is more than the volume upstream holds, and would drain it.
     *
     * @param contrast the difference of the two sides' pressures over their sum
     */
    static double mildness(double contrast) {
        double once = 1 - contrast * contrast;
        return once * once * once * once;
    }
}
