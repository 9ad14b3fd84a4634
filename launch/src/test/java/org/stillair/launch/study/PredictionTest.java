package org.stillair.launch.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.setup.Flow;

class PredictionTest {
    /** Density, gauge pressure, two components of velocity and turbulence, at one node. */
    private record Node(double... values) implements StoredState {
        @Override
        public String origin() {
            return "a test";
        }

        @Override
        public Map<String, Double> memory() {
            return Map.of();
        }

        @Override
        public double[] read(int first, int count) {
            return values.clone();
        }

        @Override
        public void close() {}
    }

    @Test
    void aFlowThatIsQuadraticInTheAngleIsPredictedExactly() {
        DoubleFunction<double[]> flow =
                a -> new double[] {1 + 0.01 * a, -0.01 * a * a, 1 - a * a, a, Math.exp(0.1 * a * a)};

        assertThat(atAngleFour(flow, 3, 1.5, 1)).containsExactly(flow.apply(4), within(1e-12));
    }

    @Test
    void aJumpCannotMakeTheGuessUnphysical() {
        double[] guess =
                atAngleFour(a -> a < 3 ? new double[] {2, 2, 0, 0, 50} : new double[] {0.3, -2, 0, 0, 1}, 3, 2);

        assertThat(guess[0]).isPositive();
        assertThat(guess[1]).as("above a vacuum").isGreaterThan(-1 / (1.4 * 0.5 * 0.5));
        assertThat(guess[4]).isPositive();
    }

    @Test
    void turbulenceThatHasNoLogarithmIsCopied() {
        assertThat(atAngleFour(a -> new double[] {1, 0, 0, 0, a - 2.5}, 3, 2)[4])
                .isEqualTo(0.5);
        assertThat(atAngleFour(a -> new double[] {1, 0, 0, 0, 0}, 3, 2)[4]).isZero();
    }

    private static double[] atAngleFour(DoubleFunction<double[]> flow, double... angles) {
        Flow stream = new Flow(Flow.Equations.RANS, 0.5, 4, 1e6, 300, Flow.Turbulence.SA_NEG);
        List<Prediction.Neighbour> neighbours = Arrays.stream(angles)
                .mapToObj(angle -> new Prediction.Neighbour(angle, new Node(flow.apply(angle))))
                .toList();
        return new Prediction(stream, 2, neighbours).read(0, 1);
    }
}
