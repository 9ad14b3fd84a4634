package org.stillair.marching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.Identity;
import org.stillair.simd.Kernels;
import org.stillair.steady.Marching;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.SolverSettings.Method;
import org.stillair.steady.Stages;
import org.stillair.steady.Stopwatch;

/** The smoothers themselves, stepping the model problem from noise, against the limits of von Neumann's analysis. */
class StabilityTest {
    private static final double PAPERS_MU = 1.0 / 32;

    /** The classical scheme reaches 2√2 along the imaginary axis, and one of m stages at best m − 1 (Kinnmark 1984). */
    @ParameterizedTest
    @CsvSource({"CLASSICAL, 2.8284", "FOUR_TWO, 3", "FIVE_THREE, 4"})
    void pureConvectionIsStableUpToTheImaginaryLimit(Stages stages, double limit) {
        ModelProblem problem = ModelProblem.of(0, 0);
        assertThat(growth(problem, Method.RUNGE_KUTTA, stages, false, 0.99 * limit))
                .isLessThanOrEqualTo(1);
        assertThat(growth(problem, Method.RUNGE_KUTTA, stages, false, 1.02 * limit))
                .isGreaterThan(100);
    }

    /** The CFL numbers of the paper's figures 1 to 3. */
    @ParameterizedTest
    @CsvSource({"CLASSICAL, 2.8", "FOUR_TWO, 2.4", "FIVE_THREE, 3.5"})
    void thePapersLociLieInTheStabilityRegions(Stages stages, double cfl) {
        assertThat(growth(ModelProblem.of(0, PAPERS_MU), Method.RUNGE_KUTTA, stages, false, cfl))
                .isLessThan(1);
    }

    /** Upwinding's symbol reaches −2·CFL, and the classical scheme −2.785 along the real axis. */
    @Test
    void splitDissipationWidensTheRegionAlongTheRealAxis() {
        ModelProblem upwind = ModelProblem.of(0.5, 0);
        assertThat(growth(upwind, Method.RUNGE_KUTTA, Stages.CLASSICAL, false, 1.38))
                .isLessThan(1);
        assertThat(growth(upwind, Method.RUNGE_KUTTA, Stages.CLASSICAL, false, 1.42))
                .isGreaterThan(100);
        assertThat(growth(upwind, Method.RUNGE_KUTTA, Stages.FOUR_TWO, false, 1.42))
                .isLessThan(1);
        assertThat(growth(upwind, Method.RUNGE_KUTTA, Stages.FIVE_THREE, false, 1.8 * 1.42))
                .isLessThan(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"CLASSICAL", "FOUR_TWO", "FIVE_THREE"})
    void theDefaultsAreStableWithAnyDissipationAndAveragingIsWhatDoublesThem(Stages stages) {
        double doubled = Marching.cflOf(Method.RUNGE_KUTTA, stages, true);
        for (ModelProblem problem : List.of(ModelProblem.of(0, PAPERS_MU), ModelProblem.of(0.5, 0))) {
            assertThat(growth(problem, Method.RUNGE_KUTTA, stages, false, stages.explicitCfl()))
                    .isLessThan(1);
            assertThat(growth(problem, Method.RUNGE_KUTTA, stages, true, doubled))
                    .isLessThan(1);
        }
        assertThat(growth(ModelProblem.of(0.5, 0), Method.RUNGE_KUTTA, stages, false, doubled))
                .isGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource({"RK_SGS, TWO", "RK_SGS, THREE", "BACKWARD_EULER, ONE", "ADI, ONE"})
    void implicitSchemesHaveNoLimit(Method method, Stages stages) {
        for (double cfl : new double[] {1, 10, 1000}) {
            assertThat(growth(ModelProblem.of(0, PAPERS_MU), method, stages, false, cfl))
                    .as("CFL %s", cfl)
                    .isLessThan(1);
        }
    }

    /** How many times larger noise is after many steps. Infinite if it overflows. */
    private static double growth(ModelProblem problem, Method method, Stages stages, boolean averaging, double cfl) {
        Marching usual = Marching.defaults(method, false);
        Marching marching = new Marching(
                stages,
                cfl,
                averaging,
                0,
                usual.localPreconditioner(),
                usual.linearSolver(),
                usual.product(),
                usual.sweeps(),
                false,
                1,
                usual.cycle(),
                false);
        SolverSettings base = SolverSettings.DEFAULT;
        SolverSettings settings = new SolverSettings(
                method,
                base.preconditioner(),
                base.startup(),
                0,
                1,
                1,
                0,
                OptionalInt.empty(),
                Optional.empty(),
                marching,
                Optional.empty());
        Stopwatch stopwatch = new Stopwatch();
        Level level = new Level(problem, stopwatch);
        Random random = new Random(7);
        Arrays.setAll(level.state(), j -> random.nextGaussian());
        double before = norm(level.state());
        Smoother smoother = new Smoothers(
                        settings, system -> new Identity(), BlockKernels.of(Kernels.SCALAR), stopwatch)
                .of(level, problem.volumes(), true);
        smoother.refresh(cfl);
        for (int step = 0; step < 400; step++) {
            smoother.step();
        }
        double after = norm(level.state());
        return Double.isNaN(after) ? Double.POSITIVE_INFINITY : after / before;
    }

    private static double norm(double[] values) {
        return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
    }
}
