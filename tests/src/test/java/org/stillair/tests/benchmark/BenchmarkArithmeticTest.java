package org.stillair.tests.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The sums that the benchmarks' tables rest on. */
class BenchmarkArithmeticTest {
    private static final String HEADER = "\"Inner_Iter\",   \"CD\"  ,  \"CL\" , \"relrms[Rho]\"";

    @Test
    void aStalledPeerIsChargedOnlyUntilItsForcesStayPut() {
        // Its drag passes through the final value early, and leaves it again.
        Su2History history = Su2History.of(
                List.of(HEADER, "0, 0.05, 1.0, 0", "1, 0.06, 1.0, -2", "2, 0.05004, 1.0009, -5", "3, 0.05, 1.0, -5.5"));

        assertThat(history.converged()).isFalse();
        assertThat(history.stepsNeeded()).isEqualTo(3);
    }

    @Test
    void aConvergedPeerIsChargedForEveryStep() {
        assertThat(Su2History.of(List.of(HEADER, "0, 0.05, 1, 0", "1, 0.05, 1, -10.01"))
                        .stepsNeeded())
                .isEqualTo(2);
    }

    @Test
    void aSampleShowsItsMedianAndItsEnds() {
        assertThat(Sample.of(List.of(9.0, 1.0, 2.0), Double::doubleValue).median())
                .isEqualTo(2);
        assertThat(Sample.of(List.of(9.0, 1.0, 2.0, 4.0), Double::doubleValue).median())
                .isEqualTo(3);
    }

    /** Blocks of 1,000 nodes have halos of 600, and six ranks reduce in four rounds. */
    @Test
    void aProjectionAddsUpItsThreeCosts() {
        Projection model = new Projection(new Network(1e-3, 1e6), 0.01, 100, 50, 1000, 6, 4);

        assertThat(model.efficiency(6000, 6)).isCloseTo(10 / (10 + (0.4 + 0.6) + 0.2), within(1e-12));
    }
}
