package org.stillair.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.steady.Plan.Phase;

/** The rules in the manual's table of the controller, each at its threshold. */
class ControllerRulesTest {
    private static final Observation SMALL = step(1, 100, 0.5);
    private static final Observation LARGE = step(1, 0.5, 0.5);
    private static final Observation NEUTRAL = step(1, 0.5, 1.7);
    private static final Observation FAILED = step(0.25, 100, 0.5);

    private final Controller controller = new Controller(Phase.START, Map.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # phase | linear residual | length | mismatch | time term | least factor | greatest
            START   | 0.04            | 1      | 0.1      | 0.5       | 3            | 3
            START   | 0.04            | 1      | 1.2      | 0.001     | 2            | 2
            NEWTON  | 0.04            | 1      | 0.5      | 0.5       | 2            | 2
            NEWTON  | 0.04            | 1      | 1.2      | 0.5       | 1            | 1
            START   | 0.04            | 1      | 1.7      | 0.5       | 1            | 1
            NEWTON  | 0.3             | 1      | 0.5      | 0.5       | 1            | 1
            NEWTON  | 0.04            | 1      | 0.5      | 0.001     | 1            | 1
            START   | 0.6             | 1      | 0.5      | 0.5       | 0.3          | 0.9
            START   | 0.04            | 1      | 2.5      | 0.003     | 0.6          | 0.9
            START   | 0.04            | 0.5    | 0.5      | 0.003     | 0.6          | 0.9
            START   | 0.04            | 0.25   | 0.5      | 0.003     | 0.3          | 0.6
            NEWTON  | 0.04            | 0.5    | 0.5      | 0.9       | 0.6          | 0.9
            NEWTON  | 0.04            | 0.5    | 0.5      | 0.003     | 0.005        | 0.01
            NEWTON  | 0.04            | 0      | Infinity | 0.5       | 0.1          | 0.3
            NEWTON  | 0.04            | 0      | Infinity | 0         | 1e-5         | 1e-3
            """)
    void theCflNumberGrowsOnlyAfterAFullStepThatWasPredicted(
            Phase phase, double linear, double length, double mismatch, double damping, double least, double most) {
        Controller fresh = new Controller(phase, Map.of());

        fresh.observe(new Observation(10, linear, length, 100, mismatch, damping, 1e-3));

        assertThat(fresh.plan().cfl() / 50).isBetween(least, most);
    }

    @Test
    void exactStepsBeginWhenStepsAreSmallAboveACflNumberOf300() {
        assertThat(after(2, SMALL).phase()).isEqualTo(Phase.START);
        assertThat(after(1, step(1, 1.5, 0.5)).phase()).isEqualTo(Phase.START);

        assertThat(after(1, SMALL)).isEqualTo(new Plan(Phase.NEWTON, 800, true, 0.05, false));
        assertThat(after(10, SMALL).cfl()).isCloseTo(800 * 1024, within(1e-6));
    }

    @Test
    void orAfterFortyStepsOfWhichTenHoldTheTurbulence() {
        assertThat(after(9, LARGE).holdsTurbulence()).isTrue();
        assertThat(after(1, LARGE).holdsTurbulence()).isFalse();
        assertThat(after(29, LARGE).phase()).isEqualTo(Phase.START);
        assertThat(controller.plan().cfl()).isBetween(1e3, 1e5);

        assertThat(after(1, LARGE).phase()).isEqualTo(Phase.NEWTON);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void threeMoreFailuresThanSuccessesGoBackToAWholeNewStart(boolean byMismatch) {
        Observation failed = byMismatch ? step(1, 100, 2.5) : FAILED;
        after(20, SMALL);
        after(2, failed);
        after(1, NEUTRAL);
        after(1, step(0.5, 100, 0.5));
        assertThat(after(1, failed).phase()).isEqualTo(Phase.NEWTON);

        assertThat(after(1, failed).phase()).isEqualTo(Phase.START);
        assertThat(controller.plan().cfl()).isBetween(10.0, 50.0);
        after(3, FAILED);
        assertThat(after(36, NEUTRAL).phase()).isEqualTo(Phase.START);
        assertThat(after(1, NEUTRAL).phase()).isEqualTo(Phase.NEWTON);
        assertThat(after(2, failed).phase()).isEqualTo(Phase.NEWTON);
    }

    @Test
    void onlyASecondStartWaitsWhileItsResidualRises() {
        for (int step = 1; step <= 3; step++) {
            controller.observe(leaving(step));
        }
        assertThat(controller.plan().phase()).isEqualTo(Phase.NEWTON);
        after(3, FAILED);
        for (int step = 1; step <= 10; step++) {
            assertThat(after(1, leaving(step)).phase()).isEqualTo(Phase.START);
        }

        assertThat(after(1, leaving(9)).phase()).isEqualTo(Phase.NEWTON);
    }

    @Test
    void aHomotopyLeadsToTheStart() {
        Controller homotopy = new Controller(Phase.HOMOTOPY, Map.of());
        homotopy.observe(LARGE);
        homotopy.observe(LARGE);
        assertThat(homotopy.plan().phase()).isEqualTo(Phase.HOMOTOPY);

        homotopy.observe(LARGE);

        assertThat(homotopy.plan().phase()).isEqualTo(Phase.START);
    }

    @Test
    void soDoesOneThatGetsNowhereInFortySteps() {
        Controller homotopy = new Controller(Phase.HOMOTOPY, Map.of());
        for (int step = 0; step < 40; step++) {
            assertThat(homotopy.plan().phase()).isEqualTo(Phase.HOMOTOPY);
            homotopy.observe(NEUTRAL);
        }

        assertThat(homotopy.plan().phase()).isEqualTo(Phase.START);
    }

    @Test
    void aStateThatIsNearlyRightTakesOneApproximateStep() {
        Controller near = Controller.nearSolution();
        assertThat(near.plan().exact()).isFalse();
        assertThat(near.plan().holdsTurbulence()).isFalse();

        near.observe(SMALL);

        assertThat(near.plan().exact()).isTrue();
    }

    @Test
    void factorsServeThreeSmallStepsOrUntilFiveKrylovStepsAreWasted() {
        after(3, SMALL);
        assertThat(after(1, SMALL).rebuild()).isFalse();
        assertThat(after(1, krylov(14, 0.04)).rebuild()).isFalse();
        assertThat(after(1, krylov(5, 0.04)).rebuild()).isTrue();

        assertThat(after(1, krylov(20, 0.04)).rebuild()).isFalse();
        assertThat(after(1, krylov(25, 0.04)).rebuild()).isTrue();
    }

    @Test
    void anyTroubleRebuildsThem() {
        for (Observation seen :
                new Observation[] {step(0.5, 100, 0.5), step(1, 100, 1.2), step(1, 1.5, 0.5), krylov(10, 0.1)}) {
            Controller fresh = new Controller(Phase.NEWTON, Map.of());
            fresh.observe(seen);
            assertThat(fresh.plan().rebuild()).as("%s", seen).isTrue();
        }
    }

    @Test
    void theLastResortIsShortApproximateStepsUntilTheResidualIsTwoOrdersPastItsPeak() {
        assertThat(after(5, SMALL).phase()).isEqualTo(Phase.NEWTON);

        assertThat(controller.takeLastResort()).isTrue();

        assertThat(after(100, leaving(1e-6))).matches(plan -> plan.phase() == Phase.START && plan.cfl() == 50);
        after(1, leaving(1e-3));
        assertThat(after(1, leaving(1.1e-5)).phase()).isEqualTo(Phase.START);
        assertThat(after(1, leaving(0.9e-5)).phase()).isEqualTo(Phase.NEWTON);
        assertThat(controller.takeLastResort()).isFalse();
    }

    @Test
    void roundOffHasNoLastResort() {
        after(1, leaving(1e-14));

        assertThat(controller.takeLastResort()).isFalse();
    }

    /** Every step here rebuilds the factors, which a checkpoint does not hold. */
    @Test
    void aRestartAfterAnyStepChangesNoPlan() {
        Controller restarted = new Controller(Phase.START, Map.of());
        for (int step = 0; step < 50; step++) {
            Observation seen = step < 42 ? LARGE : FAILED;
            restarted.observe(seen);
            Map<String, Double> memory = new HashMap<>();
            restarted.remember(memory);
            restarted = new Controller(Phase.START, memory);

            assertThat(restarted.plan()).isEqualTo(after(1, seen));
        }
    }

    private Plan after(int times, Observation seen) {
        for (int step = 0; step < times; step++) {
            controller.observe(seen);
        }
        return controller.plan();
    }

    private static Observation step(double length, double room, double mismatch) {
        return new Observation(10, 0.04, length, room, mismatch, 0.5, 1e-3);
    }

    private static Observation leaving(double residual) {
        return new Observation(10, 0.04, 1, 100, 0.5, 0.5, residual);
    }

    private static Observation krylov(int steps, double reduction) {
        return new Observation(steps, reduction, 1, 100, 0.5, 0.5, 1e-3);
    }
}
