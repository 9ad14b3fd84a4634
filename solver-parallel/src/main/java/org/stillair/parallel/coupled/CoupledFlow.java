package org.stillair.parallel.coupled;

import static org.stillair.parallel.coupled.PackedRows.ABSENT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stillair.comm.HaloExchange;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.Sparsity;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.potential.Isentrope;
import org.stillair.potential.MachLimit;
import org.stillair.potential.MassBalance;
import org.stillair.potential.Velocities;
import org.stillair.potential.terrain.Terrain;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.steady.SteadyProblem;

/**
 * Both models as one system. A volume of the overlap balances mass twice: with the Euler flux through all its faces, and
 * with the potential's through all but those to the Euler region's inside. Every face so has one flux that the volumes
 * on both sides count, and no mass is lost between the models.
 */
public final class CoupledFlow implements SteadyProblem {
    /** A cell is thin from about this ratio of its sides on. */
    private static final double THIN = 20;

    private final Velocities field;
    private final Terrain terrain;
    private final Isentrope gas;
    private final PackedRows rows;
    private final EulerPart euler;
    private final MassBalance balance;
    private final CoupledJacobian jacobian;
    private final MachLimit machLimit;
    private final Distribution distribution;
    private final HaloExchange stateHalo;
    private final HaloExchange velocityHalo;
    private final int size;
    private final int[] eulerVolumes;
    private final int[] potentialVolumes;

    /** Those of them whose velocity is their potential's gradient. */
    private final int[] fitted;

    /** The faces whose lift the far field's vortex carries; none if there is no vortex. */
    private final List<Terrain.Face> lifting;

    private final boolean vortex;
    private final double[] rowScales;
    private final double[] outflow;
    private final double[] trial;
    private final double[] eulerValues;
    private final double[] eulerRoom;
    private final BlockMatrix eulerInertia;
    private double circulation;

    /**
     * Collective.
     *
     * @param region the Euler region, with the halo's volumes
     * @param transonic the volumes where the potential flow may be supersonic
     */
    public CoupledFlow(Velocities field, BitSet region, BitSet transonic, FlowCase flowCase, Kernels kernels) {
        this.field = field;
        terrain = field.terrain();
        gas = new Isentrope(flowCase.flow().mach());
        size = eulerUnknowns(terrain.volumes().dimension());
        Zones zones = Zones.of(terrain, region);
        rows = new PackedRows(terrain, zones, size);
        euler = new EulerPart(terrain, zones, rows, flowCase, kernels);
        balance = new MassBalance(field, gas, zones.potential());
        BitSet outside = Zones.outside(terrain, region);
        fitted = outside.get(0, terrain.part().complete()).stream().toArray();
        outside.and(transonic);
        jacobian = new CoupledJacobian(field, gas, rows, euler, balance, outside);
        distribution = rows.distribution(jacobian.reach(zones), field.downstream());
        machLimit = new MachLimit(field, gas, fitted);
        stateHalo = terrain.ranks().exchange(distribution.halo(), size);
        velocityHalo = terrain.ranks().exchange(terrain.part().halo(), 3);
        eulerVolumes = region.stream().toArray();
        potentialVolumes = zones.potential().stream().toArray();
        vortex = flowCase.boundaries().contains(new BoundaryKind.FarField(true));
        lifting = terrain.faces(kind -> vortex && kind instanceof BoundaryKind.Wall).stream()
                .filter(face -> face.volume() < terrain.part().owned())
                .toList();
        rowScales = new double[distribution.ownedLength()];
        euler.scatter(euler.flow().rowScales(), rowScales);
        Arrays.stream(potentialVolumes)
                .filter(volume -> volume < terrain.part().owned())
                .forEach(volume -> rowScales[rows.potentialAt(volume)] = balance.rowScale(volume));
        Arrays.setAll(rowScales, i -> rowScales[i] > 0 ? rowScales[i] : 1);
        outflow = new double[terrain.count()];
        trial = new double[distribution.length()];
        eulerValues = new double[size * euler.part().owned()];
        eulerRoom = new double[euler.part().owned()];
        eulerInertia = BlockMatrix.zero(Sparsity.diagonal(euler.part().volumes().count()), size);
    }

    /** How many a volume of the Euler region has, and so how many each row has. */
    public static int eulerUnknowns(int dimension) {
        return Point.VELOCITY + dimension;
    }

    /** Turns the Euler part's stream, in degrees. The potential's turns with the field. */
    public void turnTo(double alpha) {
        euler.flow().turnTo(alpha);
    }

    /** Where a volume's Euler unknowns begin in a state; negative if it has none. */
    public int eulerAt(int volume) {
        return rows.eulerAt(volume);
    }

    /** Where a volume's potential, over the body's length, is in a state; negative if it has none. */
    public int potentialAt(int volume) {
        return rows.potentialAt(volume);
    }

    /** The volume of each entry of a state; negative for an entry that only fills up a row. */
    public int[] volumes() {
        return rows.volumes();
    }

    /** Whether this rank has a potential on cells so thin that factors in half precision would not do. */
    public boolean hasThinPotential() {
        return Arrays.stream(fitted)
                .anyMatch(volume -> THIN * balance.rowScale(volume) * terrain.crossSection(volume) < 1);
    }

    /** Gives the field every local volume's velocity in a state, from whichever model it has one. Collective. */
    public void update(double[] state) {
        stateHalo.refresh(state);
        for (int volume : potentialVolumes) {
            field.potential()[volume] = field.body().length() * state[rows.potentialAt(volume)];
        }
        field.update(fitted);
        for (int volume : eulerVolumes) {
            System.arraycopy(
                    state, rows.eulerAt(volume) + Point.VELOCITY, field.values(), 3 * volume, size - Point.VELOCITY);
        }
        velocityHalo.refresh(field.values());
    }

    private void load(double[] state) {
        update(state);
        euler.load(state, field.values());
        if (vortex) {
            double lift = 0;
            for (Terrain.Face face : lifting) {
                int at = rows.eulerAt(face.volume());
                double pressure = at == ABSENT
                        ? gas.pressure(Velocities.squared(field.values(), face.volume()))
                        : state[at + Point.PRESSURE];
                lift += pressure * Vectors.dot(face.area(), field.frame().lift());
            }
            circulation = terrain.ranks().sum(lift);
            euler.flow().imposeVortex(field.body().center(), circulation);
        }
    }

    @Override
    public Distribution distribution() {
        return distribution;
    }

    @Override
    public int meanFlowUnknowns() {
        return size;
    }

    @Override
    public double[] uniformState() {
        double[] state = new double[distribution.length()];
        euler.scatter(euler.flow().uniformState(), state);
        return state;
    }

    @Override
    public void residual(double[] state, double[] residual) {
        load(state);
        Arrays.fill(residual, 0);
        balance.evaluate(circulation, outflow);
        euler.evaluate(residual, outflow);
        for (int volume : potentialVolumes) {
            residual[rows.potentialAt(volume)] = outflow[volume];
        }
    }

    @Override
    public double[] rowScales() {
        return rowScales;
    }

    @Override
    public void linearize(double[] state, boolean stable, BlockMatrix matrix) {
        load(state);
        jacobian.assemble(stable, matrix);
    }

    /** The potential has none: it follows the Euler region at once, as an elliptic equation may. */
    @Override
    public void inertia(double[] state, BlockMatrix inertia) {
        load(state);
        euler.flow().inertia(euler.state(), eulerInertia);
        Arrays.fill(inertia.values(), 0);
        for (int own = 0; own < euler.part().volumes().count(); own++) {
            if (euler.place(own) != ABSENT) {
                int to = inertia.rowOffset(euler.place(own) / size);
                System.arraycopy(eulerInertia.values(), eulerInertia.rowOffset(own), inertia.values(), to, size * size);
            }
        }
    }

    /** The Euler unknowns are cut back volume by volume, and the potential's step as a whole. */
    @Override
    public void limit(double[] state, double[] update, double[] room) {
        load(state);
        machLimit.mark();
        for (int i = 0; i < update.length; i++) {
            trial[i] = state[i] + update[i];
        }
        update(trial);
        double allowed = machLimit.room();
        euler.gather(update, eulerValues);
        euler.flow().limit(euler.state(), eulerValues, eulerRoom);
        for (int i = 0; allowed < 1 && i < update.length; i++) {
            update[i] *= allowed;
        }
        euler.scatter(eulerValues, update);
        Arrays.fill(room, Math.max(1, allowed));
        for (int own = 0; own < eulerRoom.length; own++) {
            room[euler.place(own) / size] = eulerRoom[own];
        }
    }

    @Override
    public void constrain(double[] state) {
        euler.gather(state, euler.state());
        euler.flow().constrain(euler.state());
        euler.scatter(euler.state(), state);
    }
}
