package org.stillair.flow.field;

import org.stillair.physics.Gas;
import org.stillair.physics.Liquid;
import org.stillair.physics.Medium;

/**
 * What a medium's mean flow conserves, and how that depends on the unknowns. With the fluxes, this is all that sets
 * compressible and incompressible flow apart. Points are laid out as in physics; a block is the columns of a volume's own.
 */
public interface Conservation {
    /** The times in which a flow may evolve. */
    enum Time {
        PHYSICAL,
        /** Pseudo-time, in which a liquid too has sound. */
        PSEUDO,
        /** Pseudo-time, with a gas's sound slowed as in its fluxes. */
        PRECONDITIONED
    }

    static Conservation of(Medium medium, Unknowns unknowns) {
        return medium instanceof Gas gas
                ? new GasConservation(gas, unknowns)
                : new LiquidConservation((Liquid) medium, unknowns);
    }

    /** What an equation's residual is divided by, to be comparable with that of momentum. */
    double scale(int equation);

    /** The most by which a wave outruns the flow, in a pseudo-time. */
    double sound(double[] points, int at, Time time);

    /** Sets the mean flow's entries of {@code contents} to what is conserved, per volume. */
    void findContents(double[] points, int at, double[] contents);

    /** Adds to a block {@code rate} times the change of those contents with the unknowns. */
    void addChange(double[] points, int at, double rate, Time time, float[] values, int block);

    /** Adds to a block {@code filling} times the change, with the unknowns, of what a unit of mass carries. */
    void addFilling(double[] points, int at, double filling, float[] values, int block);

    /** The multiple that an update of density and pressure is of the most that one step may take. */
    double excess(double[] state, double[] update, int at);
}
