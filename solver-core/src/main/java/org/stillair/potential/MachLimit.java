package org.stillair.potential;

/** How far one step may change the Mach number of transonic flow. Subsonic flow is near enough to linear for any step. */
public final class MachLimit {
    private static final double TRANSONIC = 0.9;
    private static final double LONGEST = 0.5;

    private final Velocities field;
    private final Isentrope gas;
    private final int[] volumes;
    private final double[] marked;

    /** Watches some of the volumes. */
    public MachLimit(Velocities field, Isentrope gas, int[] volumes) {
        this.field = field;
        this.gas = gas;
        this.volumes = volumes;
        marked = new double[volumes.length];
    }

    /** Notes the present velocities as those before the step. */
    public void mark() {
        for (int k = 0; k < volumes.length; k++) {
            marked[k] = mach(volumes[k]);
        }
    }

    /** The multiple of the step to the present velocities that would just reach the limit anywhere. Collective. */
    public double room() {
        double largest = 0;
        for (int k = 0; k < volumes.length; k++) {
            largest = Math.max(largest, Math.abs(mach(volumes[k]) - marked[k]));
        }
        return LONGEST / field.terrain().ranks().max(largest);
    }

    private double mach(int volume) {
        return Math.max(TRANSONIC, gas.mach(Velocities.squared(field.values(), volume)));
    }
}
