package org.stillair.parallel.coupled;

import static org.stillair.parallel.coupled.PackedRows.ABSENT;

import java.util.Arrays;
import java.util.BitSet;
import org.stillair.graph.Graph;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Sparsity;
import org.stillair.physics.Point;
import org.stillair.potential.Isentrope;
import org.stillair.potential.MassBalance;
import org.stillair.potential.PotentialFlow;
import org.stillair.potential.Reach;
import org.stillair.potential.SparseRow;
import org.stillair.potential.Velocities;
import org.stillair.potential.terrain.Terrain;
import org.stillair.volumes.ControlVolumes;

/**
 * The four blocks of the coupled Jacobian: the Euler residual Ψ and the potential's Υ, each by the Euler unknowns U and
 * by the potential Φ. The two that couple the models both follow from the Euler part's own matrix.
 */
final class CoupledJacobian {
    private final Velocities field;
    private final Terrain terrain;
    private final Isentrope gas;
    private final PackedRows rows;
    private final EulerPart euler;
    private final MassBalance balance;
    private final BitSet transonic;
    private final int size;
    private final BlockMatrix own;
    private final SparseRow row;
    private final double[] byVelocity = new double[3];

    /** {@code transonic} are the volumes of the potential flow whose upwinding the matrix is to hold. */
    CoupledJacobian(
            Velocities field, Isentrope gas, PackedRows rows, EulerPart euler, MassBalance balance, BitSet transonic) {
        this.field = field;
        this.gas = gas;
        this.rows = rows;
        this.euler = euler;
        this.balance = balance;
        terrain = field.terrain();
        this.transonic = transonic.get(0, terrain.part().complete());
        size = euler.flow().distribution().size();
        own = BlockMatrix.zero(Sparsity.of(euler.flow().distribution().graph()), size);
        row = new SparseRow(terrain.count());
    }

    /** Joins each volume to those whose potentials it reads. The Euler region reads the velocities of its neighbours. */
    Graph reach(Zones zones) {
        BitSet differentiated = terrain.widened(zones.euler(), 1);
        differentiated.andNot(zones.euler());
        differentiated.or(transonic);
        return Reach.of(terrain.graph(), differentiated.get(0, terrain.part().complete()));
    }

    /** Assembles at the state that the field and the Euler part were last given. */
    void assemble(boolean stable, BlockMatrix matrix) {
        euler.flow().linearize(euler.state(), stable, own);
        Arrays.fill(matrix.values(), 0);
        for (int volume = 0; volume < euler.part().complete(); volume++) {
            if (euler.place(volume) != ABSENT) {
                addEulerRows(volume, matrix);
            }
        }
        for (int volume = 0; volume < terrain.part().complete(); volume++) {
            if (rows.potentialAt(volume) != ABSENT) {
                balance.differentiate(volume, transonic, row);
                flush(rows.potentialAt(volume), matrix);
            }
        }
        ControlVolumes.Faces faces = euler.part().volumes().faces();
        for (int face : euler.seam()) {
            addSeam(faces.left()[face], faces.right()[face], matrix);
            addSeam(faces.right()[face], faces.left()[face], matrix);
        }
        pinEmptyRows(matrix);
    }

    /** ∂Ψ/∂U, and ∂Ψ/∂Φ through the states that are transferred from the potential flow. */
    private void addEulerRows(int volume, BlockMatrix matrix) {
        Sparsity pattern = own.pattern();
        boolean borders = false;
        for (int k = pattern.starts()[volume]; k < pattern.starts()[volume + 1]; k++) {
            int column = euler.place(pattern.columns()[k]);
            borders |= column == ABSENT;
            if (column != ABSENT) {
                int place = matrix.pattern().find(euler.place(volume) / size, column / size);
                System.arraycopy(own.values(), own.offset(k), matrix.values(), matrix.offset(place), size * size);
            }
        }
        for (int equation = 0; borders && equation < size; equation++) {
            for (int k = pattern.starts()[volume]; k < pattern.starts()[volume + 1]; k++) {
                int other = euler.volume(pattern.columns()[k]);
                if (rows.eulerAt(other) == ABSENT && other < terrain.part().complete()) {
                    int components = size - Point.VELOCITY;
                    gas.chain(
                            field.values(),
                            other,
                            components,
                            own.values(),
                            own.offset(k) + equation,
                            size,
                            byVelocity);
                    field.differentiate(other, 1, byVelocity, row);
                }
            }
            flush(euler.place(volume) + equation, matrix);
        }
    }

    /** ∂Υ/∂U. What a face's flux adds to one side's Euler equations it takes from the other's, which gives both halves. */
    private void addSeam(int volume, int other, BlockMatrix matrix) {
        int equation = rows.potentialAt(euler.volume(volume));
        if (equation != ABSENT) {
            int byOther = own.offset(own.pattern().find(volume, other)) + Point.MASS;
            int byOwn = own.offset(own.pattern().find(other, volume)) + Point.MASS;
            for (int unknown = 0; unknown < size; unknown++) {
                add(equation, euler.place(other) + unknown, own.values()[byOther + unknown * size], matrix);
                add(equation, euler.place(volume) + unknown, -own.values()[byOwn + unknown * size], matrix);
            }
        }
    }

    private void flush(int equation, BlockMatrix matrix) {
        double length = field.body().length();
        for (int k = 0; k < row.count(); k++) {
            add(equation, rows.potentialAt(row.column(k)), length * row.get(row.column(k)), matrix);
        }
        row.clear();
    }

    private void add(int equation, int unknown, double value, BlockMatrix matrix) {
        int block = matrix.offset(matrix.pattern().find(equation / size, unknown / size));
        matrix.values()[block + unknown % size * size + equation % size] += (float) value;
    }

    /** Those that fill up a pack, and those of the halo that this rank knows too little of. */
    private void pinEmptyRows(BlockMatrix matrix) {
        float[] values = matrix.values();
        for (int equation = 0; equation < size * matrix.pattern().rows(); equation++) {
            int at = matrix.rowOffset(equation / size) + equation % size;
            boolean empty = true;
            for (int column = 0; column < size; column++) {
                empty &= values[at + column * size] == 0;
            }
            if (empty) {
                values[at + equation % size * size] = PotentialFlow.PINNED;
            }
        }
    }
}
