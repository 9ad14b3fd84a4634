package org.stillair.marching;

/** Turns a residual into the change of state over one step, by an approximate inverse of T/CFL + ∂R/∂q. */
interface Relaxation {
    /** See {@link Smoother#refresh}. */
    void refresh(double cfl);

    void solve(double[] residual, double[] update);

    /** Learns from the step that the level has just taken. */
    default void observe() {}
}
