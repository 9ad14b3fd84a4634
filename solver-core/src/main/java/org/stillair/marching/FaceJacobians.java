package org.stillair.marching;

/** The Jacobian of a second-order residual, stored as the derivatives of each face's flux (Barth and Linton 1995). */
public interface FaceJacobians {
    /** Collective. */
    void linearize(double[] state);

    /** Adds the Jacobian times {@code x} to the owned entries of {@code y}. Collective. */
    void accumulate(float[] x, float[] y);
}
