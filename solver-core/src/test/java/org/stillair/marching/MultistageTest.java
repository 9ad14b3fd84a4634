package org.stillair.marching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.stillair.steady.Stages;
import org.stillair.steady.Stopwatch;

class MultistageTest {
    /** Upwinding makes twice a sawtooth of it, all by dissipation. This inverts 1/CFL + 2 exactly. */
    private static final class OfSawtooth implements Relaxation {
        private double cfl;

        @Override
        public void refresh(double newCfl) {
            cfl = newCfl;
        }

        @Override
        public void solve(double[] residual, double[] update) {
            Arrays.setAll(update, j -> -residual[j] / (1 / cfl + 2));
        }
    }

    /** Witherden, Jameson and Zingg's two stages: each solves with 1/CFL + ε·∂R/∂q, and ε is 0.65. */
    @Test
    void anImplicitStepHasThePapersAmplification() {
        Level level = new Level(ModelProblem.of(0.5, 0), new Stopwatch());
        Arrays.setAll(level.state(), j -> Math.pow(-1, j));
        Multistage smoother = new Multistage(level, Stages.TWO, new OfSawtooth());

        smoother.refresh(5);
        smoother.step();

        double rate = 2 / (1.0 / 5 + 0.65 * 2);
        double first = 1 - 0.24 * rate;
        double second = 1 - rate * (2 * first + 1) / 3;
        for (int j = 0; j < ModelProblem.COUNT; j++) {
            assertThat(level.state()[j]).isCloseTo(second * Math.pow(-1, j), within(1e-14));
        }
    }
}
