package org.stillair.steady;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.stillair.comm.LateSum;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.Fgmres;
import org.stillair.linear.LinearOperator;
import org.stillair.linear.OverlappedProduct;
import org.stillair.linear.Preconditioner;
import org.stillair.linear.Sparsity;
import org.stillair.steady.Stopwatch.Phase;

/** The linear system of one step, (T/CFL + ∂R/∂q)·δq = −R, with its rows scaled. */
public final class NewtonSystem {
    /** The mean square of the probe that differences the residual: δ of Nielsen et al. (1995). */
    private static final double PROBE_SQUARED = 1e-14;

    private final SteadyProblem problem;
    private final Distribution system;
    private final Preconditioner preconditioner;
    private final LinearOperator scaledPreconditioner = new ScaledPreconditioner();
    private final BlockKernels kernels;
    private final Stopwatch stopwatch;
    private final Fgmres fgmres;
    private final OverlappedProduct approximate;

    /** Carries the squared norm of each direction in the Krylov step's one reduction. */
    private final LateSum directionSquares;

    private final double unknownsInAll;

    private final BlockMatrix matrix;

    private final BlockMatrix inertia;
    private final TimeSteps timeSteps;

    private final float[] weights;
    private final double[] source;

    /** What ties the state to the uniform stream in a homotopy, and empty otherwise. */
    private double[] tether = {};

    private final double[] probe;
    private final double[] probed;
    private final float[] operand;
    private final float[] product;

    public NewtonSystem(
            SteadyProblem problem, Preconditioner preconditioner, BlockKernels kernels, Stopwatch stopwatch) {
        this.problem = problem;
        this.preconditioner = preconditioner;
        this.kernels = kernels;
        this.stopwatch = stopwatch;
        system = problem.distribution();
        timeSteps = new TimeSteps(system);
        directionSquares = new LateSum(system.communicator());
        fgmres =
                new Fgmres(system.ownedLength(), system.length(), NewtonKrylov.KRYLOV_STEPS, directionSquares, kernels);
        approximate = new OverlappedProduct(system, kernels);
        unknownsInAll = system.communicator().sum(system.ownedLength());
        matrix = BlockMatrix.zero(Sparsity.of(system.graph()), system.size());
        inertia = BlockMatrix.zero(Sparsity.diagonal(system.graph().size()), system.size());
        weights = new float[system.ownedLength()];
        for (int i = 0; i < weights.length; i++) {
            boolean meanFlow = i % system.size() < problem.meanFlowUnknowns();
            weights[i] = (float) (problem.rowScales()[i] * (meanFlow ? 1 : Norms.TURBULENCE_WEIGHT));
        }

        source = new double[system.ownedLength()];

        probe = new double[system.length()];
        probed = new double[system.length()];
        operand = new float[system.length()];
        product = new float[system.length()];
    }

    /** Finds the update from an iterate. */
    Fgmres.Result solve(Iterate from, Plan plan, double[] update) {
        setTimeTerm(from.state(), plan.cfl());
        if (plan.rebuild()) {
            rebuild(jacobian -> problem.linearize(from.state(), !plan.exact(), jacobian));
        }
        tether(from.state(), plan);
        continuedResidual(from, source);
        LinearOperator operator =
                plan.exact() ? differenced(from.state(), from.residual(), problem::residual) : approximate();
        return solve(operator, source, plan.linearTolerance(), update);
    }

    public void setTimeTerm(double[] state, double cfl) {
        problem.inertia(state, inertia);
        timeSteps.scale(inertia, cfl);
    }

    /** Has the approximate Jacobian assembled, and makes the preconditioner from that and the time term. */
    public void rebuild(Consumer<BlockMatrix> assembly) {
        stopwatch.time(Phase.JACOBIAN, () -> assembly.accept(matrix));
        stopwatch.time(Phase.FACTORIZATION, this::factor);
    }

    /** Finds the update that removes a residual, by FGMRES on one of this system's operators. */
    public Fgmres.Result solve(LinearOperator operator, double[] residual, double tolerance, double[] update) {
        for (int i = 0; i < source.length; i++) {
            source[i] = -weights[i] * residual[i];
        }
        return stopwatch.time(
                Phase.KRYLOV, () -> fgmres.solve(operator, scaledPreconditioner, source, update, tolerance));
    }

    /** Finds the update from the preconditioner alone. */
    public void relax(double[] residual, double[] update) {
        for (int i = 0; i < weights.length; i++) {
            operand[i] = (float) -residual[i];
        }
        stopwatch.time(Phase.PRECONDITIONER, () -> preconditioner.apply(operand, product));
        for (int i = 0; i < weights.length; i++) {
            update[i] = product[i];
        }
    }

    /** The system's operator with the approximate Jacobian. */
    public LinearOperator approximate() {
        return with((x, y) -> approximate.accumulate(matrix, x, y));
    }

    /** The system's operator with another Jacobian, which adds its product with the first vector to the second. */
    public LinearOperator with(BiConsumer<float[], float[]> jacobian) {
        return (x, y) -> {
            multiplyInertia(x, y);
            jacobian.accept(x, y);
            for (int i = 0; i < weights.length; i++) {
                y[i] *= weights[i];
            }
        };
    }

    /** The Jacobian-free operator: a difference of a function, from the residual that it gives at a state. */
    public LinearOperator differenced(double[] state, double[] residual, BiConsumer<double[], double[]> function) {
        return (x, y) -> {
            double epsilon = Math.sqrt(unknownsInAll * PROBE_SQUARED / squaredNormLike(x));
            for (int i = 0; i < weights.length; i++) {
                probe[i] = state[i] + epsilon * x[i];
            }
            stopwatch.time(Phase.RESIDUAL, () -> function.accept(probe, probed));
            multiplyInertia(x, y);
            double reciprocal = 1 / epsilon;
            for (int i = 0; i < weights.length; i++) {
                y[i] = (float) (weights[i] * (y[i] + reciprocal * (probed[i] - residual[i])));
            }
        };
    }

    /** Shortens the later time steps of volumes whose update left little room to the physical limits. */
    public void observe(double[] room, double cfl) {
        timeSteps.observe(room, cfl);
    }

    /** The residual that this step is to lower. */
    void continuedResidual(Iterate iterate, double[] result) {
        System.arraycopy(iterate.residual(), 0, result, 0, weights.length);
        for (int i = 0; i < tether.length; i++) {
            result[i] += tether[i];
        }
    }

    /** Adds T·step/CFL to a residual. */
    void addInertia(double[] step, double[] residual) {
        for (int i = 0; i < weights.length; i++) {
            operand[i] = (float) step[i];
        }
        multiplyInertia(operand, product);
        for (int i = 0; i < weights.length; i++) {
            residual[i] += product[i];
        }
    }

    private void tether(double[] state, Plan plan) {
        tether = new double[plan.phase() == Plan.Phase.HOMOTOPY ? weights.length : 0];
        if (tether.length > 0) {
            double[] departure = problem.uniformState();
            Arrays.setAll(departure, i -> state[i] - departure[i]);
            addInertia(departure, tether);
        }
    }

    /** The time term is taken out again, since it changes at every step while the Jacobian may lag. */
    private void factor() {
        addToDiagonal(1);
        preconditioner.update(matrix);
        addToDiagonal(-1);
    }

    private void addToDiagonal(float factor) {
        int entries = system.size() * system.size();
        for (int row = 0; row < system.graph().size(); row++) {
            kernels.addScaled(
                    factor, inertia.values(), inertia.rowOffset(row), matrix.values(), matrix.rowOffset(row), entries);
        }
    }

    private void multiplyInertia(float[] x, float[] y) {
        Arrays.fill(y, 0);
        kernels.accumulate(inertia, 0, system.owned(), x, y);
    }

    /**
     * The squared norm of the direction before this one, which costs no reduction. A probe needs only the right order
     * of magnitude. The first direction of a solve has none before it, and pays for its own.
     */
    private double squaredNormLike(float[] direction) {
        double[] squares = new double[2];
        kernels.addDots(direction, direction, direction, 0, weights.length, squares, 0);
        directionSquares.offer(squares[0]);
        return directionSquares.total() > 0
                ? directionSquares.total()
                : system.communicator().sum(squares[0]);
    }

    /** The preconditioner of the system with its rows scaled. */
    private final class ScaledPreconditioner implements LinearOperator {
        @Override
        public void apply(float[] x, float[] y) {
            for (int i = 0; i < weights.length; i++) {
                operand[i] = x[i] / weights[i];
            }
            stopwatch.time(Phase.PRECONDITIONER, () -> preconditioner.apply(operand, y));
        }

        @Override
        public boolean varies() {
            return preconditioner.varies();
        }
    }
}
