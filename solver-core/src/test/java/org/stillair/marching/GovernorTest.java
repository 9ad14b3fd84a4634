package org.stillair.marching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stillair.marching.Governor.Verdict;

class GovernorTest {
    private static final int PATIENCE = 50;

    private final Governor governor = new Governor(10, 100, PATIENCE, 1, Map.of());

    @Test
    void theCflNumberGrowsToTheMethodsOwnAndStaysWhileTheResidualFallsHoweverSlowly() {
        assertThat(governor.cfl()).isEqualTo(10);
        for (int step = 1; step < 2000; step++) {
            assertThat(governor.observe(Math.pow(0.995, step))).isIn(Verdict.KEEP, Verdict.GO_ON);
        }
        assertThat(governor.cfl()).isEqualTo(100);
    }

    @Test
    void stepsThatBlowUpAreTakenBackAndShortenedUntilThatIsHopeless() {
        Verdict verdict = Verdict.GO_BACK;
        for (int step = 0; step < 20 && verdict == Verdict.GO_BACK; step++) {
            double before = governor.cfl();
            verdict = governor.observe(step % 2 == 0 ? Double.NaN : 1e6);
            assertThat(governor.cfl()).isLessThan(before);
        }
        assertThat(verdict).isEqualTo(Verdict.DIVERGED);
    }

    @Test
    void aLimitCycleCutsTheCflNumberAndInTheEndStalls() {
        List<Verdict> verdicts = IntStream.range(0, 20 * PATIENCE)
                .mapToObj(step -> governor.observe(1e-3))
                .toList();
        assertThat(verdicts).contains(Verdict.STALLED).doesNotContain(Verdict.GO_BACK, Verdict.DIVERGED);
        assertThat(verdicts.indexOf(Verdict.STALLED)).isGreaterThan(3 * PATIENCE);

        Map<String, Double> memory = new TreeMap<>();
        governor.remember(memory);
        assertThat(new Governor(10, 100, PATIENCE, 1, memory).observe(1)).isEqualTo(Verdict.GO_ON);
    }

    @Test
    void explicitStepsThatHaveBeenHalvedGetTwiceAsManyToGainIn() {
        Governor explicit = new Governor(2, 2, PATIENCE, 1, Map.of());
        IntStream.range(0, PATIENCE).forEach(step -> explicit.observe(1));
        assertThat(explicit.cfl()).isEqualTo(1);

        IntStream.range(1, 2 * PATIENCE).forEach(step -> explicit.observe(1));
        assertThat(explicit.cfl()).isEqualTo(1);
        explicit.observe(1);
        assertThat(explicit.cfl()).isEqualTo(0.5);
    }

    @Test
    void aStateThatStaysWorseThanTheUniformStreamIsGivenUp() {
        assertThat(IntStream.range(0, PATIENCE).mapToObj(step -> governor.observe(3)))
                .endsWith(Verdict.GO_BACK);
    }

    @Test
    void aRestartGoesOnFromTheSameCflNumberAndCeiling() {
        governor.observe(Double.NaN);
        Map<String, Double> memory = new TreeMap<>();
        governor.remember(memory);
        Governor restarted = new Governor(10, 100, PATIENCE, 1, memory);
        for (int step = 1; step < 30; step++) {
            assertThat(restarted.cfl()).isCloseTo(governor.cfl(), within(1e-9));
            governor.observe(1.0 / step);
            restarted.observe(1.0 / step);
        }
    }
}
