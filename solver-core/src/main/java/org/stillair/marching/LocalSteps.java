package org.stillair.marching;

import java.util.Optional;
import org.stillair.linear.BlockMatrix;
import org.stillair.steady.Marching;

/**
 * Explicit steps, each volume's as long as its own CFL number allows. The speed of its waves sets that, unless its
 * part of the Jacobian is stiffer still: through viscosity, sources, or dissipation that the preconditioner does not suit.
 */
final class LocalSteps implements Relaxation {
    /** Turbulence is advected upwind at every stage, which no scheme can take a larger CFL number for. */
    private static final double TURBULENCE_CFL = 1.2;

    /** A spectral radius is estimated from the norm of the matrix squared this many times. */
    private static final int SQUARINGS = 4;

    private final Level level;
    private final Marching settings;
    private final Optional<Averaging> averaging;

    private final PointInverse inverse;
    private final BlockMatrix own;
    private final int size;
    private final int meanFlow;
    private final double[] scratch;
    private double[] power;
    private double[] square;
    private double cfl;

    LocalSteps(Level level, Marching settings, Optional<Averaging> averaging) {
        this.level = level;
        this.settings = settings;
        this.averaging = averaging;

        inverse = new PointInverse(level.problem());
        own = PointInverse.diagonalOf(level.system());
        size = level.system().size();
        meanFlow = level.problem().meanFlowUnknowns();
        scratch = new double[level.system().length()];
        power = new double[meanFlow * meanFlow];
        square = new double[power.length];
    }

    @Override
    public void refresh(double newCfl) {
        cfl = newCfl;
        level.problem().linearizeUpwind(level.state(), false, own);
        level.problem().explicitInertia(level.state(), settings.localPreconditioner(), inverse.blocks());
        inverse.invert(scratch);
        double turbulenceShare = Math.min(1, TURBULENCE_CFL / settings.stages().explicitCfl());
        for (int volume = 0; volume < level.system().owned(); volume++) {
            int at = own.offset(volume);
            double meanFlowCfl = cfl / Math.max(1, meanFlowStiffness(at));
            for (int row = 0; row < size; row++) {
                double local = row < meanFlow ? meanFlowCfl : turbulenceShare * cfl / Math.max(1, ratio(at, row, row));
                for (int column = 0; column < size; column++) {
                    inverse.blocks().values()[at + column * size + row] *= (float) local;
                }
            }
        }
    }

    @Override
    public void solve(double[] residual, double[] update) {
        for (int volume = 0; volume < level.system().owned(); volume++) {
            inverse.relax(volume, residual, update);
        }
        if (averaging.isPresent()) {
            averaging
                    .get()
                    .apply(Averaging.coefficientFor(cfl / settings.stages().explicitCfl()), update);
        }
    }

    /** An entry of the Jacobian's block over the time term's. */
    private double ratio(int at, int row, int column) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += inverse.blocks().values()[at + k * size + row] * own.values()[at + column * size + k];
        }
        return sum;
    }

    /** The spectral radius of that ratio, from how its norm grows as it is squared again and again. */
    private double meanFlowStiffness(int at) {
        for (int entry = 0; entry < power.length; entry++) {
            power[entry] = ratio(at, entry / meanFlow, entry % meanFlow);
        }
        double before = 0;
        double after = 0;
        for (int k = 0; k < SQUARINGS; k++) {
            before = after;
            after = squarePower();
        }
        return Math.pow(after / before, 1.0 / (1 << SQUARINGS));
    }

    /** Returns the sum of the squares of the new entries. */
    private double squarePower() {
        double squares = 0;
        for (int row = 0; row < meanFlow; row++) {
            for (int column = 0; column < meanFlow; column++) {
                double sum = 0;
                for (int k = 0; k < meanFlow; k++) {
                    sum += power[row * meanFlow + k] * power[k * meanFlow + column];
                }
                square[row * meanFlow + column] = sum;
                squares += sum * sum;
            }
        }
        double[] spare = power;
        power = square;
        square = spare;
        return squares;
    }
}
