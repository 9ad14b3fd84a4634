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
        Distribution system = level.system();
        return switch (settings.method()) {
            case RUNGE_KUTTA -> explicit(level, volumes, finest);
            case LU_SGS -> new Multistage(level, Stages.ONE, new SymmetricSweeps(level, true));
            case SGS -> new Multistage(level, Stages.ONE, new SymmetricSweeps(level, false));
            case ADI -> implicit(level, new AlternatingDirections(system, GridLines.of(system, volumes), kernels));
            case RK_SGS, BACKWARD_EULER ->
                marching.linearSolver() == Marching.LinearSolver.GMRES
                        ? krylov(level, finest)
                        : implicit(level, new GaussSeidel(system, marching.sweeps(), kernels));
            case NEWTON_KRYLOV -> throw new IllegalArgumentException("Newton–Krylov does not march");
        };
    }

    /** The Krylov steps so far on the finest level. */
    int linearSteps() {
        return linearSteps;
    }

    /** What the last of those solves left of its residual; one if there has been none. */
    double linearReduction() {
        return linearReduction;
    }

    private Smoother explicit(Level level, ControlVolumes volumes, boolean finest) {
        Optional<Averaging> averaging =
                marching.averaging() ? Optional.of(new Averaging(level.system(), volumes)) : Optional.empty();
        Smoother stages = new Multistage(level, marching.stages(), new LocalSteps(level, marching, averaging));
        return finest && marching.enthalpyDamping() > 0
                ? new EnthalpyDamping(level, stages, marching.enthalpyDamping())
                : stages;
    }

    private Smoother implicit(Level level, Preconditioner inverse) {
        NewtonSystem system = new NewtonSystem(level.problem(), inverse, kernels, stopwatch);
        Equations equations = new Equations(level.problem(), marching.looseTurbulence());
        return stepping(level, equations, new Linearized(level, system, equations));
    }

    /** A coarse level is of first order, so that its assembled Jacobian is already the exact one. */
    private Smoother krylov(Level level, boolean finest) {
        NewtonSystem system =
                new NewtonSystem(level.problem(), preconditioners.apply(level.system()), kernels, stopwatch);
        Equations equations = new Equations(level.problem(), marching.looseTurbulence());
        Relaxation krylov = finest
                ? new Krylov(level, system, equations, marching.product(), this::count)
                : new Krylov(level, system, equations, Marching.Product.FIRST_ORDER, result -> {});
        return stepping(level, equations, krylov);
    }

    private Smoother stepping(Level level, Equations equations, Relaxation relaxation) {
        return equations.separate()
                ? new LooseCoupling(level, equations, relaxation)
                : new Multistage(level, marching.stages(), relaxation);
    }

    private void count(Fgmres.Result result) {
        linearSteps += result.steps();
        linearReduction = result.reduction();
    }
}
