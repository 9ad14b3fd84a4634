package org.stillair.potential;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stillair.physics.Vectors;

/** Reads off the present velocities where the flow is fast, and how strong its shocks are. */
public record Shocks(Velocities field, Isentrope gas) {

    /** The volumes, with the halo's, that are beyond a Mach number. Collective. */
    public BitSet fasterThan(double mach) {
        double least = gas.speedSquaredAt(mach);
        BitSet fast = new BitSet();
        IntStream.range(0, field.terrain().part().owned())
                .filter(volume -> Velocities.squared(field.values(), volume) > least)
                .forEach(fast::set);
        field.terrain().refresh(fast);
        return fast;
    }

    /**
     * The highest Mach number, outside some volumes, at which flow runs into a rise of pressure, taken square to that
     * rise: a swept shock is as weak as the flow across it is slow. Collective.
     */
    public double strongest(BitSet excluded) {
        double[] squares = new double[field.terrain().count()];
        Arrays.setAll(squares, volume -> Velocities.squared(field.values(), volume));
        double[] slopes = new double[3 * squares.length];
        double strongest = 0;
        for (int volume = 0; volume < field.terrain().part().owned(); volume++) {
            double mach = gas.mach(squares[volume]);
            if (mach > 1 && !excluded.get(volume)) {
                field.addGradient(volume, squares, slopes, slopes);
                double[] slope = Vectors.at(slopes, 3 * volume);
                double slowing = -Vectors.dot(slope, field.values(), 3 * volume);
                if (slowing > 0) {
                    strongest =
                            Math.max(strongest, mach * slowing / (Vectors.length(slope) * Math.sqrt(squares[volume])));
                }
            }
        }
        return field.terrain().ranks().max(strongest);
    }
}
