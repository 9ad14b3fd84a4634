package org.stillair.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import org.stillair.comm.Solo;
import org.stillair.simd.Kernels;

/** For λ·x = 1, n sweeps give (1 − (1 − λ)ⁿ⁺¹)/λ, and each correction is 1 − λ times the one before. */
class GuardedSweepsTest {
    private static final int SWEEPS = 4;

    @Property(tries = 20)
    void sweepsThatGrowLessThanTenfoldAreKept(@ForAll @FloatRange(min = 0.1f, max = 3.1f) float eigenvalue) {
        InnerSolver solver = guarded();
        solve(solver, eigenvalue);
        solver.review();

        assertThat(solver.varies()).isFalse();
        assertThat(solve(solver, eigenvalue)).isCloseTo(series(eigenvalue), withinPercentage(0.01));
    }

    @Property(tries = 20)
    void sweepsThatDivergeGiveWayForGoodAtTheNextReview(@ForAll @FloatRange(min = 3.2f, max = 9) float eigenvalue) {
        InnerSolver solver = guarded();
        assertThat(solve(solver, eigenvalue)).isCloseTo(series(eigenvalue), withinPercentage(0.01));
        assertThat(solver.varies()).isFalse();

        solver.review();
        solver.review();

        assertThat(solver.varies()).isTrue();
        assertThat(solve(solver, eigenvalue)).isCloseTo(1.0 / eigenvalue, withinPercentage(0.01));
    }

    private static InnerSolver guarded() {
        InnerSolver.Factory gmres = InnerSolver.gmres(1, 0.1, new Solo(), BlockKernels.of(Kernels.SCALAR));
        return InnerSolver.richardsonOr(gmres, SWEEPS, new Solo()).of(1, 1);
    }

    private static double solve(InnerSolver solver, float eigenvalue) {
        float[] x = {1};
        solver.solve((from, to) -> to[0] = eigenvalue * from[0], x);
        return x[0];
    }

    private static double series(double eigenvalue) {
        return (1 - Math.pow(1 - eigenvalue, SWEEPS + 1)) / eigenvalue;
    }
}
