package org.stillair.physics.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a layer under constant stress, whose exact stress is the square of its height in wall units. */
class MoessTest {
    private static final double HEIGHT = 1000;
    private static final DoubleUnaryOperator GRADED = s -> Math.expm1(s * Math.log1p(HEIGHT / 8)) * 8 / HEIGHT;

    private final Forcing forcing = new Forcing();

    MoessTest() {
        forcing.yPlus = HEIGHT;
        forcing.speed = HEIGHT * LawOfTheWall.speed(HEIGHT);
        forcing.chi = 0.41 * HEIGHT;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theStressConvergesAtTwiceTheOrder(int order) {
        int elements = 216 / (order * order);
        double ratio = error(solved(order, elements, GRADED)) / error(solved(order, 2 * elements, GRADED));
        assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(2 * order, within(0.3));
    }

    /** No closer, since the model is nonlinear in the shear, whose error squared is as large as that of the stress. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theAdjointGivesTheErrorsSignAndMagnitude(int order) {
        LayerSolver solver = solved(order, 16, GRADED);
        double estimate = StressError.of(solver.profile, forcing).correction() / (HEIGHT * HEIGHT);
        assertThat(estimate / error(solver)).isBetween(0.5, 5.0);
    }

    /** They differ only by the two spaces' quadratures. */
    @Test
    void theAdjointPredictsANewtonStepInTheFinerSpace() {
        LayerSolver solver = solved(2, 16, GRADED);
        LayerEquations fine = new LayerEquations(solver.profile.in(new Basis(3), solver.profile.mesh()));
        fine.evaluate(true);
        double[] step = fine.residual.clone();
        fine.jacobian.factor();
        fine.jacobian.solve(step);
        double change = -fine.residual[0] - solver.stress();
        for (int k = 0; k < step.length; k++) {
            change += fine.jacobian.get(0, k) * step[k];
        }
        assertThat(StressError.of(solver.profile, forcing).correction() / change)
                .isCloseTo(1, within(0.02));
    }

    /** The paper's figure 4: from ten even quadratic elements to twenty, in nine cycles. */
    @Test
    void anEvenMeshSlidesTowardsTheWall() {
        LayerSolver solver = solved(2, 10, s -> s);
        assertThat(Math.abs(error(solver))).isGreaterThan(0.1);
        for (int cycle = 0; cycle < 9; cycle++) {
            solver = Moess.cycle(solver.profile, forcing, 20).orElseThrow();
        }
        assertThat(solver.profile.mesh()).hasSize(21).isSorted();
        assertThat(solver.profile.mesh()[1] * HEIGHT).isLessThan(10);
        assertThat(Math.abs(error(solver))).isLessThan(1e-4);
    }

    @Test
    void anEvenMetricGivesAnEvenMesh() {
        assertThat(Moess.mesh(new double[] {0, 0.25, 1}, new double[] {1, 3}, 4))
                .containsExactly(new double[] {0, 0.25, 0.5, 0.75, 1}, within(1e-15));
    }

    private LayerSolver solved(int order, int elements, DoubleUnaryOperator spacing) {
        double[] mesh = new double[elements + 1];
        Arrays.setAll(mesh, node -> spacing.applyAsDouble((double) node / elements));
        LayerSolver solver = new LayerSolver(new Profile(new Basis(order), mesh));
        assertThat(solver.solve(forcing)).isTrue();
        return solver;
    }

    private static double error(LayerSolver solver) {
        return 1 - solver.stress() / (HEIGHT * HEIGHT);
    }
}
