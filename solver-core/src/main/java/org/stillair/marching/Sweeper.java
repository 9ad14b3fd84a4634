package org.stillair.marching;

import java.util.function.IntConsumer;
import org.stillair.linear.BlockMatrix;

/** Gauss–Seidel sweeps that store only each volume's own block: what LU-SGS and nonlinear SGS share. */
final class Sweeper {
    private final Level level;
    private final boolean scalar;
    private final Wavefronts wavefronts;
    private final PointInverse inverse;
    private final BlockMatrix inertia;
    private final double[] rows;
    private final double[] update;
    private final IntConsumer relax;

    /** See {@link MarchingProblem#linearizeUpwind} for {@code scalar}. */
    Sweeper(Level level, boolean scalar) {
        this.level = level;
        this.scalar = scalar;
        wavefronts = level.problem().wavefronts(scalar);
        inverse = new PointInverse(level.problem());
        inertia = PointInverse.diagonalOf(level.system());
        rows = new double[level.system().length()];
        update = new double[rows.length];
        relax = volume -> inverse.relax(volume, rows, update);
    }

    void refresh(double cfl) {
        level.problem().linearizeUpwind(level.state(), scalar, inverse.blocks());
        level.problem().inertia(level.state(), inertia);
        float[] values = inverse.blocks().values();
        for (int i = 0; i < values.length; i++) {
            values[i] += (float) (inertia.values()[i] / cfl);
        }
        inverse.invert(rows);
    }

    /** Takes the level's residual as the one that the next sweeps remove. */
    void begin() {
        System.arraycopy(level.residual(), 0, rows, 0, rows.length);
    }

    void sweep(boolean forward) {
        wavefronts.sweep(level.state(), forward, rows, update, relax);
    }

    /** Moves the level by the last sweep's update. */
    void move() {
        level.move(level.state(), 1, update);
    }
}
