package org.stillair.potential;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.Sparsity;
import org.stillair.potential.terrain.Terrain;
import org.stillair.steady.SteadyProblem;
import org.stillair.volumes.Subdomain;

/** The full-potential equation on one rank's volumes. Its unknown is the disturbance potential over the body's length. */
public final class PotentialFlow implements SteadyProblem {
    /** A diagonal that holds a row of the halo at zero, where this rank knows too little to fill it. */
    public static final float PINNED = 0x1p60f;

    /** A few units of round-off on the diagonal, which keep the pivots of the thinnest cells from changing sign. */
    private static final float DOMINANCE = 1 + 3e-7f;

    private final Velocities field;
    private final Subdomain part;
    private final MachLimit machLimit;
    private final MassBalance balance;
    private final BitSet exact = new BitSet();
    private final int[] complete;
    private final Distribution distribution;
    private final double length;
    private final double[] rowScales;
    private final SparseRow row;
    private final double[] trial;
    private boolean compressible = true;
    private double room;

    /** Collective. */
    public PotentialFlow(Velocities field, Isentrope gas) {
        this.field = field;
        Terrain terrain = field.terrain();
        part = terrain.part();
        BitSet all = new BitSet();
        all.set(0, terrain.count());
        balance = new MassBalance(field, gas, all);
        exact.set(0, part.complete());
        complete = IntStream.range(0, part.complete()).toArray();
        distribution = new Distribution(
                Reach.of(terrain.graph(), exact),
                1,
                part.owned(),
                part.blocks(),
                field.downstream(),
                part.halo(),
                terrain.ranks());
        length = field.body().length();
        rowScales = new double[part.owned()];
        Arrays.setAll(rowScales, volume -> balance.rowScale(volume));
        row = new SparseRow(terrain.count());
        trial = new double[terrain.count()];
        machLimit = new MachLimit(field, gas, Arrays.copyOf(complete, part.owned()));
    }

    @Override
    public Distribution distribution() {
        return distribution;
    }

    @Override
    public int meanFlowUnknowns() {
        return 1;
    }

    @Override
    public double[] uniformState() {
        return new double[distribution.length()];
    }

    /** Brings the velocities up to date with a state. Collective. */
    public void update(double[] state) {
        field.terrain().refresh(state);
        double[] potential = field.potential();
        for (int volume = 0; volume < potential.length; volume++) {
            potential[volume] = length * state[volume];
        }
        field.update(complete);
    }

    @Override
    public void residual(double[] state, double[] residual) {
        update(state);
        balance.evaluate(field.wake().circulation(), residual);
    }

    @Override
    public double[] rowScales() {
        return rowScales;
    }

    @Override
    public void linearize(double[] state, boolean stable, BlockMatrix jacobian) {
        update(state);
        Sparsity pattern = jacobian.pattern();
        for (int volume = 0; volume < part.complete(); volume++) {
            balance.differentiate(volume, exact, row);
            for (int k = pattern.starts()[volume]; k < pattern.starts()[volume + 1]; k++) {
                jacobian.values()[k] = (float) (length * row.get(pattern.columns()[k]));
            }
            jacobian.values()[pattern.starts()[volume]] *= DOMINANCE;
            row.clear();
        }
        for (int volume = part.complete(); volume < pattern.rows(); volume++) {
            jacobian.values()[jacobian.rowOffset(volume)] = -PINNED;
        }
    }

    /** The time term is negative, as the diagonal of a Laplacian is. */
    @Override
    public void inertia(double[] state, BlockMatrix inertia) {
        for (int volume = 0; volume < state.length; volume++) {
            inertia.values()[volume] = (float) -field.terrain().crossSection(volume);
        }
    }

    /** Shortens a step as a whole: cut back in one place, it would leave a kink in the potential. */
    @Override
    public void limit(double[] state, double[] update, double[] rooms) {
        update(state);
        machLimit.mark();
        for (int volume = 0; volume < update.length; volume++) {
            trial[volume] = state[volume] + update[volume];
        }
        update(trial);
        room = compressible ? machLimit.room() : Double.POSITIVE_INFINITY;
        for (int volume = 0; room < 1 && volume < update.length; volume++) {
            update[volume] *= room;
        }
        // Less room than this would earn single volumes a time step of their own, and so a kink again.
        Arrays.fill(rooms, Math.max(1, room));
    }

    /** The multiple of the last step that would just have reached the limit. */
    double room() {
        return room;
    }

    @Override
    public void constrain(double[] state) {}

    /** No sparse matrix holds the Kutta condition, without which the lift would creep up over hundreds of steps. */
    @Override
    public boolean needsExactSteps() {
        return true;
    }

    void ease(Easing easing) {
        compressible = easing.compressible();
        balance.ease(easing);
    }
}
