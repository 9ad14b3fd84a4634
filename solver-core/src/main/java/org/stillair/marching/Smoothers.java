package org.stillair.marching;

import java.util.Optional;
import java.util.function.Function;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.Distribution;
import org.stillair.linear.Fgmres;
import org.stillair.linear.Preconditioner;
import org.stillair.steady.Marching;
import org.stillair.steady.NewtonSystem;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.Stages;
import org.stillair.steady.Stopwatch;
import org.stillair.volumes.ControlVolumes;

/** The register of smoothers. An instance makes those of all the levels of one solver, and counts their Krylov steps. */
final class Smoothers {
    private final SolverSettings settings;
    private final Marching marching;
    private final Function<Distribution, Preconditioner> preconditioners;
    private final BlockKernels kernels;
    private final Stopwatch stopwatch;
    private double ceiling = 1;
    private int linearSteps;
    private double linearReduction = 1;

    Smoothers(
            SolverSettings settings,
            Function<Distribution, Preconditioner> preconditioners,
            BlockKernels kernels,
            Stopwatch stopwatch) {
        this.settings = settings;
        this.preconditioners = preconditioners;
        this.kernels = kernels;
        this.stopwatch = stopwatch;
        marching = settings.marching();
    }

    Smoother of(Level level, ControlVolumes volumes, boolean finest) {
        Equations equations = new Equations(level.problem(), marching.looseTurbulence());
        Relaxation relaxation = relaxation(level, volumes, equations, finest);
        if (finest && overshoots(level.problem())) {
            relaxation = new UnderRelaxation(relaxation, level.problem());
        }
        if (finest && marching.stages() == Stages.ONE) {
            relaxation = new SwingDamper(relaxation, level.problem());
        }
        Smoother smoother = equations.separate()
                ? new LooseCoupling(level, equations, relaxation)
                : new Multistage(level, stages(finest), relaxation);
        return finest && marching.enthalpyDamping() > 0
                ? new EnthalpyDamping(level, smoother, marching.enthalpyDamping())
                : smoother;
    }

    /** The correction that suits a level's smoother. */
    Correction correction(Level level, ControlVolumes volumes) {
        return settings.method() == SolverSettings.Method.RUNGE_KUTTA
                ? new ExplicitCorrection(level, new Averaging(level.system(), volumes), () -> ceiling)
                : (share, change) -> level.move(level.state(), share, change);
    }

    Marching.Cycle cycle() {
        return marching.cycle();
    }

    /** Tells the smoothers how far the {@link Governor} has had to cut their steps. */
    void restrain(double newCeiling) {
        ceiling = newCeiling;
    }

    /** The steps that may pass without gain. Waves cross a mesh many times before a weak smoother has worn them down. */
    int patience(boolean oneGrid) {
        SolverSettings.Method method = settings.method();
        boolean weak = method == SolverSettings.Method.RUNGE_KUTTA || method == SolverSettings.Method.LU_SGS;
        return (weak ? 150 : 50) * (oneGrid ? 8 : 1);
    }

    /** The Krylov steps so far on the finest level. */
    int linearSteps() {
        return linearSteps;
    }

    /** What the last of those solves left of its residual; one if there has been none. */
    double linearReduction() {
        return linearReduction;
    }

    /**
     * The stages of RK-SGS make up for its Jacobian's lower order. On a coarse level that Jacobian is exact, and they would
     * only overshoot, so there their sweeps go into one stage.
     */
    private Stages stages(boolean finest) {
        return settings.method() == SolverSettings.Method.RK_SGS && !finest ? Stages.ONE : marching.stages();
    }

    /** Stages make up for a matrix that damps less than the scheme, and that of LU-SGS damps more than any. */
    private boolean overshoots(MarchingProblem problem) {
        return problem.excessDissipation() > 1
                && marching.stages() == Stages.ONE
                && settings.method() != SolverSettings.Method.LU_SGS;
    }

    private int sweeps(boolean finest) {
        return marching.sweeps() * marching.stages().count() / stages(finest).count();
    }

    private Relaxation relaxation(Level level, ControlVolumes volumes, Equations equations, boolean finest) {
        Distribution system = level.system();
        return switch (settings.method()) {
            case RUNGE_KUTTA ->
                new LocalSteps(
                        level,
                        marching,
                        marching.averaging() ? Optional.of(new Averaging(system, volumes)) : Optional.empty());
            case LU_SGS -> new SymmetricSweeps(level, true);
            case SGS -> new SymmetricSweeps(level, false);
            case ADI ->
                linearized(level, equations, new AlternatingDirections(system, GridLines.of(system, volumes), kernels));
            case RK_SGS, BACKWARD_EULER ->
                marching.linearSolver() == Marching.LinearSolver.GMRES
                        ? krylov(level, equations, finest)
                        : linearized(level, equations, new GaussSeidel(system, sweeps(finest), kernels));
            case NEWTON_KRYLOV -> throw new IllegalArgumentException("Newton–Krylov does not march");
        };
    }

    private Relaxation linearized(Level level, Equations equations, Preconditioner inverse) {
        return new Linearized(level, new NewtonSystem(level.problem(), inverse, kernels, stopwatch), equations);
    }

    /** A coarse level is of first order, so that its assembled Jacobian is already the exact one. */
    private Relaxation krylov(Level level, Equations equations, boolean finest) {
        NewtonSystem system =
                new NewtonSystem(level.problem(), preconditioners.apply(level.system()), kernels, stopwatch);
        return finest
                ? new Krylov(level, system, equations, marching.product(), this::count)
                : new Krylov(level, system, equations, Marching.Product.FIRST_ORDER, result -> {});
    }

    private void count(Fgmres.Result result) {
        linearSteps += result.steps();
        linearReduction = result.reduction();
    }
}
