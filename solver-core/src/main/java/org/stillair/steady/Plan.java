package org.stillair.steady;

/**
 * How the next step is to be taken.
 *
 * @param rebuild whether the approximate Jacobian and its factors are made anew, or lag
 * @param linearTolerance the forcing term: how far the linear residual has to fall
 * @param holdsTurbulence whether turbulence may only grow
 */
record Plan(Phase phase, double cfl, boolean rebuild, double linearTolerance, boolean holdsTurbulence) {
    /** The kinds of step. */
    enum Phase {
        /** Approximate Newton: Krylov steps multiply by the approximate Jacobian that is factored. */
        START,
        /** Inexact Newton: they multiply by the true Jacobian, without forming it. */
        NEWTON,
        /** Like the start, but on R + T·(q − q₀)/CFL, which ties the state to the uniform stream instead of its past. */
        HOMOTOPY
    }

    boolean exact() {
        return phase == Phase.NEWTON;
    }
}
