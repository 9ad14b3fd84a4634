package org.stillair.steady;

/**
 * The physical time of an unsteady run, from zero, in mesh units over the free stream's speed.
 *
 * @param end the run takes whole steps until it has reached this time
 */
public record TimeSpan(double step, double end) {
    /** The name of the state's time in {@link Outcome#memory} and {@link Step#memory}. Steady solves have none. */
    public static final String TIME = "time";

    /** Likewise, how long before it the earlier of the two stored states was; zero before the first step. */
    public static final String LAST_STEP = "last-time-step";

    /** Likewise, how many steps the steady solver took in the last time step. */
    public static final String INNER_STEPS = "inner-steps";

    /** Likewise, the residual that it ended with. */
    public static final String RESIDUAL = "time-step-residual";
}
