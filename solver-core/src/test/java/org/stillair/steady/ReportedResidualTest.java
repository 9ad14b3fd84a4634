package org.stillair.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The one number that decides whether a run has converged. */
class ReportedResidualTest {
    private static final double[] SCALES = {2, 8};

    @Test
    void normsAreOfScaledRowsAndTurbulenceCountsATenth() {
        Norms norms = Norms.of(problem(0, 0), new double[] {-1.5, 5});

        assertThat(norms).isEqualTo(new Norms(3, 40));
        assertThat(norms.total()).isCloseTo(5, within(1e-14));
    }

    @Test
    void itIsTheLargerOfTheMeanFlowOverTheUniformStreamsAndTurbulenceOverItsPeak() {
        Convergence convergence = measure(2, 1, Map.of());

        assertThat(convergence.residual(new Norms(2, 1))).isEqualTo(0.5);
        assertThat(convergence.residual(new Norms(1, 6))).isEqualTo(0.75);
        assertThat(convergence.relative(new Norms(0, 80))).isEqualTo(10);
        assertThat(convergence.residual(new Norms(0, 16))).isEqualTo(1);
        assertThat(convergence.residual(new Norms(0, 4))).isEqualTo(0.25);
        assertThat(measure(2, 0, Map.of()).residual(new Norms(1, 0))).isEqualTo(0.25);
    }

    @Test
    void aRestartKeepsThePeakAndAStepInTimeBothScales() {
        Convergence first = measure(2, 0, Map.of());
        first.residual(new Norms(1, 50));
        Map<String, Double> remembered = new HashMap<>();
        first.remember(remembered);
        Map<String, Double> imposed = new HashMap<>();
        first.impose(imposed);

        assertThat(measure(5, 0, remembered).residual(new Norms(0, 5))).isEqualTo(0.1);
        assertThat(measure(5, 0, remembered).residual(new Norms(1, 0))).isEqualTo(0.1);
        assertThat(measure(5, 0, imposed).residual(new Norms(0, 5))).isEqualTo(0.1);
        assertThat(measure(5, 0, imposed).residual(new Norms(1, 0))).isEqualTo(0.25);
    }

    @Test
    void aStreamIsItsOwnSolutionOnlyWithinRoundOff() {
        assertThat(measure(1e-14, 0, Map.of()).residual(new Norms(2e-14, 2e-14)))
                .isLessThan(1e-13);
        assertThat(measure(1e-11, 0, Map.of()).residual(new Norms(2e-11, 0))).isCloseTo(1, within(1e-12));
    }

    private static Convergence measure(double meanFlow, double turbulence, Map<String, Double> memory) {
        return Convergence.of(problem(meanFlow, turbulence), memory, new Stopwatch());
    }

    private static SteadyProblem problem(double... uniformState) {
        return new Relaxing(uniformState, SCALES, false);
    }
}
