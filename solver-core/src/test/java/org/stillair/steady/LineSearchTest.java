package org.stillair.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.Identity;
import org.stillair.simd.Kernels;
import org.stillair.steady.Plan.Phase;

class LineSearchTest {
    private static final double NO_TIME_TERM = 1e30;

    @ParameterizedTest
    @CsvSource({
        "-3.9, false, 1",
        "-4.1, false, 0.5",
        "-15.9, false, 0.25",
        "-16.1, false, 0",
        "-30, true, 1",
        "-32, true, 0.5"
    })
    void aStepThatRaisesTheResidualTooFarIsHalvedTwiceAndThenRejected(double update, boolean exactOnly, double length) {
        Search search = Search.from(1, 0, exactOnly);

        LineSearch.Result taken = search.advance(NO_TIME_TERM, false, update, 0);

        assertThat(taken.length()).isEqualTo(length);
        assertThat(search.current.state()[0]).isEqualTo(1 + length * update);
        assertThat(search.current.residual()[0]).isEqualTo(1 + length * update);
        assertThat(taken.mismatch())
                .isCloseTo(length > 0 ? Math.abs(1 + length * update) : Double.POSITIVE_INFINITY, within(1e-12));
        assertThat(taken.room()).isEqualTo(length > 0 ? 100 / Math.abs(length * update) : 0);
    }

    /** Backward Euler takes 3/4 off at a CFL number of 3, and the time term balances the quarter that is left. */
    @Test
    void anExactStepInTimeLeavesNoUnsteadyResidual() {
        Search search = Search.from(16, 0, false);

        for (double update : new double[] {-12, -3}) {
            LineSearch.Result taken = search.advance(3, false, update, 0);
            assertThat(taken.mismatch()).isCloseTo(0, within(1e-6));
            assertThat(taken.damping()).isCloseTo(0.25, within(1e-6));
        }
    }

    @Test
    void anUpdateStopsAtTheLimitsAndShortensThatVolumesNextStep() {
        Search search = Search.from(1000, 1, false);

        assertThat(search.advance(8, false, -800, -5).room()).isEqualTo(0.125);

        assertThat(search.current.state()).containsExactly(900, 0);
        assertThat(search.advance(8, false, -9, 0).damping()).isGreaterThan(2 * 9 / (8 * 900.0));
    }

    @Test
    void heldTurbulenceMayOnlyGrow() {
        Search search = Search.from(10, 1, false);

        search.advance(NO_TIME_TERM, true, -1, -0.5);
        search.advance(NO_TIME_TERM, true, -1, 0.25);

        assertThat(search.current.state()).containsExactly(8, 1.25);
    }

    @Test
    void turbulenceThatTurnsBackGoesHalfAsFar() {
        Search search = Search.from(10, 1, false);

        search.advance(NO_TIME_TERM, false, 1, 2);
        search.advance(NO_TIME_TERM, false, -3, -2);

        assertThat(search.current.state()).containsExactly(8, 2);
    }

    private record Search(NewtonSystem system, LineSearch lineSearch, Iterate current) {
        static Search from(double meanFlow, double turbulence, boolean exactOnly) {
            SteadyProblem problem = new Relaxing(new double[2], new double[] {1, 1}, exactOnly);
            Stopwatch stopwatch = new Stopwatch();
            NewtonSystem system = new NewtonSystem(problem, new Identity(), BlockKernels.of(Kernels.SCALAR), stopwatch);
            Iterate current = new Iterate(problem, new double[] {meanFlow, turbulence});
            current.evaluate(stopwatch);
            return new Search(system, new LineSearch(problem, system, stopwatch), current);
        }

        LineSearch.Result advance(double cfl, boolean holdsTurbulence, double... update) {
            system.setTimeTerm(current.state(), cfl);
            return lineSearch.advance(current, update, new Plan(Phase.NEWTON, cfl, false, 0.05, holdsTurbulence));
        }
    }
}
