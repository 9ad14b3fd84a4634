package org.stillair.flow.terms;

import java.util.Arrays;
import org.stillair.flow.field.Conservation.Time;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.linear.BlockMatrix;
import org.stillair.physics.Point;

/**
 * The pseudo-time term: volume over local time step, times the change of the conserved quantities with the unknowns,
 * preconditioned for low Mach numbers like the flux.
 */
public final class Inertia {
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

    public void assemble(BlockMatrix matrix) {
        Arrays.fill(matrix.values(), 0);
        for (int volume = 0; volume < areas.length; volume++) {
            int at = volume * Point.WIDTH;
            double fastestWave = Math.sqrt(Point.speedSquared(field.points(), at))
                    + fluid.conservation().sound(field.points(), at, Time.PRECONDITIONED);
            add(volume, areas[volume] * fastestWave, Time.PRECONDITIONED, matrix);
        }
    }

    /**
     * Adds the inertia of the mass that is piling up in each volume. Without it, a volume that takes in more than it
     * lets out would amplify the velocity and enthalpy that come in, by the ratio of the two.
     */
    void addFilling(double[] massImbalance, BlockMatrix matrix) {
        for (int volume = 0; volume < massImbalance.length; volume++) {
            double filling = Math.max(0, -massImbalance[volume]);
            fluid.conservation()
                    .addFilling(
                            field.points(), volume * Point.WIDTH, filling, matrix.values(), matrix.rowOffset(volume));
        }
    }

    /** Adds to a volume's own block {@code rate} times the change of the conserved quantities with the unknowns. */
    public void add(int volume, double rate, Time time, BlockMatrix matrix) {
        int at = volume * Point.WIDTH;
        int block = matrix.rowOffset(volume);
        fluid.conservation().addChange(field.points(), at, rate, time, matrix.values(), block);
        for (int k = fluid.unknowns().meanFlow(); k < size; k++) {
            matrix.values()[block + k * size + k] += (float) (rate * field.points()[at + Point.DENSITY]);
        }
    }
}
