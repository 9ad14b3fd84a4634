package org.stillair.physics.turbulence;

/** What a turbulence model needs to know at a point besides the point's own values. Reused from point to point. */
public final class Surroundings {
    public double wallDistance;

    /** The height whose eddy viscosity the point takes, over its own: more than one in a straightened wall layer. */
    public double stretch = 1;

    /** The magnitude of the vorticity. */
    public double vorticity;

    /** The magnitude of the rate of strain, √(2·Sij·Sij). Found for two-equation models only. */
    public double strain;

    /** The dot product of the two variables' gradients. Found for two-equation models only. */
    public double crossGradient;
}
