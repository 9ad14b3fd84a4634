package org.stillair.launch.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.launch.study.GridConvergence.Sample;
import org.stillair.launch.study.GridConvergence.Trend;

class GridConvergenceTest {
    @Test
    void anyPowerLawIsRecoveredOnUnequalRatiosAndItsLimitIsInsideTheBar() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double order = random.nextDouble(0.3, 4);
            double limit = random.nextDouble(-1, 1);
            double size = random.nextDouble(0.01, 1) * (random.nextBoolean() ? 1 : -1);
            double medium = random.nextDouble(1.2, 3);
            List<Sample> samples = Stream.of(medium * random.nextDouble(1.2, 3), 1.0, medium)
                    .map(spacing -> new Sample(spacing, limit + size * Math.pow(spacing, order)))
                    .toList();

            GridConvergence found = GridConvergence.of(samples);

            assertThat(found.trend()).isEqualTo(Trend.MONOTONE);
            assertThat(found.order()).isCloseTo(order, within(1e-9));
            assertThat(found.extrapolated()).isCloseTo(limit, within(1e-9));
            assertThat(found.error()).isGreaterThan(1.2499 * Math.abs(size));
        }
    }

    @Test
    void theIndexOfASecondOrderFamilyIsFiveQuartersOfItsErrorAndCoarserMeshesHaveNoSay() {
        assertThat(halvings(-7, 1.16, 1.04, 1.01).error()).isCloseTo(0.0125, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1.0, 1.2, 1.1, OSCILLATORY, 0.6", "1.0, 1.1, 1.3, DIVERGENT, 0.9", "1.0, 1.0, 1.1, DIVERGENT, 0.3"})
    void whatIsNotMonotoneGetsNoLimit(double coarse, double medium, double fine, Trend trend, double error) {
        GridConvergence found = halvings(coarse, medium, fine);

        assertThat(found.trend()).isEqualTo(trend);
        assertThat(found.order()).isNaN();
        assertThat(found.extrapolated()).isNaN();
        assertThat(found.error()).isCloseTo(error, within(1e-12));
    }

    @Test
    void roundOffIsNoOscillation() {
        assertThat(halvings(1e-12, -2e-12, 1e-13).trend()).isEqualTo(Trend.UNCHANGED);
    }

    @Test
    void twoMeshesAssumeTheOrderAndTripleTheBar() {
        GridConvergence found = halvings(1.04, 1.01);

        assertThat(found.order()).isNaN();
        assertThat(found.extrapolated()).isCloseTo(1, within(1e-12));
        assertThat(found.error()).isCloseTo(0.03, within(1e-12));
    }

    private static GridConvergence halvings(double... values) {
        return GridConvergence.of(IntStream.range(0, values.length)
                .mapToObj(level -> new Sample(Math.scalb(1.0, -level), values[level]))
                .toList());
    }
}
