package org.stillair.steady;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stillair.steady.Plan.Phase;

class ControllerTest {
    private static final Observation SMOOTH = new Observation(10, 0.04, 1, 100, 0.1, 0.5, 1e-3);
    private static final Observation AT_THE_LIMITS = new Observation(10, 0.04, 1, 0.5, 0.8, 0.5, 1e-1);
    private static final Observation REJECTED = new Observation(10, 0.04, 0, 0, Double.POSITIVE_INFINITY, 0.5, 1e-3);

    private final Controller controller = new Controller(Phase.START, Map.of());

    @Test
    void smoothStepsLengthenAndTurnExact() {
        assertThat(controller.plan().exact()).isFalse();
        assertThat(cflChange(SMOOTH)).isGreaterThan(1);
        repeat(10, SMOOTH);
        assertThat(controller.plan().exact()).isTrue();
    }

    @Test
    void whileTheFlowStillMovesStepsStayApproximateAndFresh() {
        repeat(20, AT_THE_LIMITS);
        assertThat(controller.plan().exact()).isFalse();
        assertThat(controller.plan().rebuild()).isTrue();
    }

    @Test
    void afterExactStepsHaveFailedARisingResidualIsFollowedUntilItFalls() {
        repeat(10, SMOOTH);
        repeat(3, REJECTED);
        for (int step = 1; step <= 30; step++) {
            controller.observe(new Observation(10, 0.04, 1, 100, 0.1, 0.5, 1e-3 * Math.pow(1.2, step)));
            assertThat(controller.plan().exact()).isFalse();
        }
        controller.observe(SMOOTH);
        assertThat(controller.plan().exact()).isTrue();
    }

    @Test
    void exactStepsThatJumpBetweenTwoStatesAreGivenUp() {
        repeat(10, SMOOTH);
        for (int cycle = 0; cycle < 5; cycle++) {
            controller.observe(new Observation(10, 0.04, 1, 100, 1.4, 1e-3, 1.4e-3));
            controller.observe(new Observation(10, 0.04, 1, 100, 0.7, 1e-3, 1e-3));
        }
        assertThat(controller.plan().exact()).isFalse();
    }

    @Test
    void theJacobianLagsUntilKrylovStepsAreWasted() {
        controller.observe(SMOOTH);
        assertThat(controller.plan().rebuild()).isFalse();
        controller.observe(new Observation(30, 0.04, 1, 100, 0.1, 0.5, 1e-3));
        assertThat(controller.plan().rebuild()).isTrue();
    }

    @Test
    void troubleShortensTheStep() {
        assertThat(cflChange(REJECTED)).isLessThan(1);
        assertThat(cflChange(new Observation(50, 0.9, 1, 100, 0.9, 0.5, 1e-3))).isLessThan(1);
        assertThat(cflChange(new Observation(10, 0.04, 0.25, 100, 0.9, 0.5, 1e-3)))
                .isLessThan(1);
    }

    @Test
    void aRejectionCutsDeeperWhereTheTimeTermWasNotFelt() {
        Observation unfelt = new Observation(10, 0.04, 0, 0, Double.POSITIVE_INFINITY, 1e-3, 1e-3);
        assertThat(cflChange(unfelt)).isLessThan(0.1 * cflChange(REJECTED));
    }

    @Test
    void exactStepsThatKeepFailingGoBackAPhase() {
        repeat(10, SMOOTH);
        repeat(5, REJECTED);
        assertThat(controller.plan().phase()).isEqualTo(Phase.START);
    }

    @Test
    void aRestartGoesOnFromWhereItWas() {
        repeat(10, SMOOTH);
        Map<String, Double> memory = new HashMap<>();
        controller.remember(memory);

        Plan resumed = new Controller(Phase.START, memory).plan();

        assertThat(resumed.phase()).isEqualTo(Phase.NEWTON);
        assertThat(resumed.cfl()).isEqualTo(controller.plan().cfl());
    }

    private double cflChange(Observation seen) {
        double before = controller.plan().cfl();
        controller.observe(seen);
        return controller.plan().cfl() / before;
    }

    private void repeat(int times, Observation seen) {
        for (int step = 0; step < times; step++) {
            controller.observe(seen);
        }
    }
}
