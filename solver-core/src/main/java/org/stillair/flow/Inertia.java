package org.stillair.flow;

import static org.stillair.physics.Gas.GAMMA;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.ENERGY;
import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.MOMENTUM;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import java.util.Arrays;
import org.stillair.linear.BlockMatrix;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;

/**
 * The pseudo-time term: volume over local time step, times the change of the conserved quantities with the unknowns,
 * preconditioned for low Mach numbers like the flux.
 */
final class Inertia {
    private final Fluid fluid;
    private final FlowField field;
    private final double[] areas;
    private final int size;

    /** A volume's time step is the time in which its fastest wave sweeps it through {@code areas}. */
    Inertia(Fluid fluid, FlowField field, double[] areas) {
        this.fluid = fluid;
        this.field = field;
        this.areas = areas;
        size = fluid.unknowns().count();
    }

    void assemble(BlockMatrix matrix) {
        Arrays.fill(matrix.values(), 0);
        for (int volume = 0; volume < areas.length; volume++) {
            double slowing = fluid.gas().slowing();
            add(volume, areas[volume] * fastestWave(volume, slowing), slowing, matrix);
        }
    }

    /**
     * Adds the inertia of the mass that is piling up in each volume. Without it, a volume that takes in more than it
     * lets out would amplify the velocity and enthalpy that come in, by the ratio of the two.
     */
    void addFilling(double[] massImbalance, BlockMatrix matrix) {
        float[] values = matrix.values();
        double[] points = field.points();
        for (int volume = 0; volume < massImbalance.length; volume++) {
            double filling = Math.max(0, -massImbalance[volume]);
            int at = volume * Point.WIDTH;
            int block = matrix.rowOffset(volume);
            double perDensity = filling / ((GAMMA - 1) * points[at + DENSITY]);
            values[block + DENSITY * size + ENERGY] -=
                    (float) (perDensity * fluid.gas().soundSpeedSquared(points[at + DENSITY], points[at + PRESSURE]));
            values[block + PRESSURE * size + ENERGY] += (float) (perDensity * GAMMA);
            for (int d = 0; d < fluid.unknowns().dimension(); d++) {
                values[block + (VELOCITY + d) * size + MOMENTUM + d] += (float) filling;
                values[block + (VELOCITY + d) * size + ENERGY] += (float) (filling * points[at + VELOCITY + d]);
            }
        }
    }

    /** The speed of a volume's fastest wave, when sound is slowed by the square root of {@code slowing}. */
    double fastestWave(int volume, double slowing) {
        double[] points = field.points();
        int at = volume * Point.WIDTH;
        double soundSquared = fluid.gas().soundSpeedSquared(points[at + DENSITY], points[at + PRESSURE]);
        return Math.sqrt(speedSquared(at)) + Math.sqrt(slowing * soundSquared);
    }

    private double speedSquared(int at) {
        double[] points = field.points();
        double sum = 0;
        for (int d = 0; d < 3; d++) {
            sum += points[at + VELOCITY + d] * points[at + VELOCITY + d];
        }
        return sum;
    }

    /** Adds to a volume's own block {@code rate} times the change of the conserved quantities with the unknowns. */
    void add(int volume, double rate, double slowing, BlockMatrix matrix) {
        float[] values = matrix.values();
        int block = matrix.rowOffset(volume);
        Gas gas = fluid.gas();
        double[] points = field.points();
        int at = volume * Point.WIDTH;
        double density = points[at + DENSITY];
        double speedSquared = speedSquared(at);
        double soundSquared = gas.soundSpeedSquared(density, points[at + PRESSURE]);
        double enthalpy = soundSquared / (GAMMA - 1) + 0.5 * speedSquared;

        // Slowing sound makes the gas this much more compressible.
        double softening = (1 / slowing - 1) / soundSquared;

        int byDensity = block + DENSITY * size;
        int byPressure = block + PRESSURE * size;
        values[byDensity + MASS] += (float) rate;
        values[byDensity + ENERGY] += (float) (rate * 0.5 * speedSquared);
        values[byPressure + MASS] += (float) (rate * softening);
        values[byPressure + ENERGY] += (float) (rate * (1 / (GAMMA - 1) + softening * enthalpy));
        for (int d = 0; d < fluid.unknowns().dimension(); d++) {
            double velocity = points[at + VELOCITY + d];
            int byVelocity = block + (VELOCITY + d) * size;
            values[byDensity + MOMENTUM + d] += (float) (rate * velocity);
            values[byPressure + MOMENTUM + d] += (float) (rate * softening * velocity);
            values[byVelocity + MOMENTUM + d] += (float) (rate * density);
            values[byVelocity + ENERGY] += (float) (rate * density * velocity);
        }
        for (int k = fluid.unknowns().meanFlow(); k < size; k++) {
            values[block + k * size + k] += (float) (rate * density);
        }
    }
}
