package org.stillair.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DirectionalLimiterTest {
    private final DirectionalLimiter limiter = new DirectionalLimiter();

    /** A neighbour, which the gradient may reach but not overshoot. */
    private record Neighbour(double dx, double dy, double jump) {
        boolean allows(double x, double y) {
            double change = x * dx + y * dy;
            return change >= Math.min(0, jump) - 1e-12 && change <= Math.max(0, jump) + 1e-12;
        }
    }

    @Property(tries = 200, seed = "1")
    void keepsTheBoundsAndNoOtherFactorsKeepMore(@ForAll long seed) {
        Random random = new Random(seed);
        double x = random.nextGaussian();
        double y = random.nextGaussian();
        List<Neighbour> neighbours = around(x, y, 0.2, random);
        limit(x, y, neighbours);
        assertThat(limiter.x() / x).isBetween(0.0, 1.0);
        assertThat(limiter.y() / y).isBetween(0.0, 1.0);
        assertThat(neighbours).allMatch(neighbour -> neighbour.allows(limiter.x(), limiter.y()));
        double best = 0;
        for (int i = 0; i <= 40; i++) {
            for (int j = 0; j <= 40; j++) {
                double tryX = x * i / 40;
                double tryY = y * j / 40;
                if (neighbours.stream().allMatch(neighbour -> neighbour.allows(tryX, tryY))) {
                    best = Math.max(best, Math.abs(tryX) + Math.abs(tryY));
                }
            }
        }
        assertThat(Math.abs(limiter.x()) + Math.abs(limiter.y())).isGreaterThanOrEqualTo(best - 1e-9);
    }

    @Property(tries = 100, seed = "2")
    void leavesALinearFieldAlone(@ForAll long seed) {
        Random random = new Random(seed);
        double x = random.nextGaussian();
        double y = random.nextGaussian();
        limit(x, y, around(x, y, 0, random));
        assertThat(new double[] {limiter.x(), limiter.y()}).containsExactly(new double[] {x, y}, within(1e-10));
    }

    @Test
    void isMinmodAlongEachAxisOfASquareGrid() {
        limit(
                0.5,
                -7,
                List.of(
                        new Neighbour(1, 0, 2),
                        new Neighbour(-1, 0, 1),
                        new Neighbour(0, 1, -8),
                        new Neighbour(0, -1, 6)));
        assertThat(new double[] {limiter.x(), limiter.y()}).containsExactly(new double[] {0, -6}, within(1e-14));
    }

    @Test
    void aDiagonalNeighbourFavoursNeitherAxis() {
        limit(0.3, 0.3, List.of(new Neighbour(0.1, 0.1, 0.04)));
        assertThat(new double[] {limiter.x(), limiter.y()}).containsExactly(new double[] {0.2, 0.2}, within(1e-14));
    }

    @Test
    void manyBoundsApproachACircle() {
        List<Neighbour> ring = new ArrayList<>();
        for (int k = 1; k < 100; k++) {
            ring.add(new Neighbour(Math.cos(Math.PI * k / 200), Math.sin(Math.PI * k / 200), Math.sqrt(2)));
        }
        limit(3, 2, ring);
        assertThat(new double[] {limiter.x(), limiter.y()}).containsExactly(new double[] {1, 1}, within(1e-12));
    }

    private static List<Neighbour> around(double x, double y, double noise, Random random) {
        List<Neighbour> neighbours = new ArrayList<>();
        for (int k = 2 + random.nextInt(8); k > 0; k--) {
            double dx = random.nextGaussian();
            double dy = random.nextGaussian();
            neighbours.add(new Neighbour(dx, dy, x * dx + y * dy + noise * random.nextGaussian()));
        }
        return neighbours;
    }

    private void limit(double x, double y, List<Neighbour> neighbours) {
        limiter.start(x, y);
        neighbours.forEach(n -> limiter.bound(n.dx, n.dy, Math.min(0, n.jump), Math.max(0, n.jump)));
        limiter.solve();
    }
}
