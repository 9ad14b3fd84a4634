package org.stillair.parallel.model;

import java.util.List;
import java.util.function.Function;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.Distribution;
import org.stillair.linear.Preconditioner;
import org.stillair.marching.DualTime;
import org.stillair.marching.MarchingProblem;
import org.stillair.marching.TimeMarching;
import org.stillair.parallel.preconditioner.Preconditioners;
import org.stillair.steady.NewtonKrylov;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.SteadySolver;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/** The register of steady solvers. */
final class SteadySolvers {
    private SteadySolvers() {}

    /**
     * The solver that the settings ask for, within time steps if they have any.
     *
     * @param coarse the levels for multigrid
     * @param earlier see {@link DualTime}
     */
    static SteadySolver of(
            MarchingProblem problem,
            Subdomain part,
            List<CoarseLevel> coarse,
            SolverSettings settings,
            double[] earlier,
            BlockKernels kernels) {
        if (settings.time().isPresent()) {
            SteadySolver inner = of(problem, part, coarse, settings.withinTimeSteps(), earlier, kernels);
            return new DualTime(problem, inner, settings.time().get(), settings.maxIterations(), earlier);
        }
        Function<Distribution, Preconditioner> preconditioners =
                system -> Preconditioners.of(settings, system, kernels);
        return settings.method() == SolverSettings.Method.NEWTON_KRYLOV
                ? new NewtonKrylov(problem, preconditioners.apply(problem.distribution()), settings, kernels)
                : new TimeMarching(problem, part, coarse, settings, preconditioners, kernels);
    }
}
