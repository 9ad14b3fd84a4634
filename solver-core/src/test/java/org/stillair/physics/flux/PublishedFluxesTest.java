package org.stillair.physics.flux;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.signum;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stillair.physics.flux.LiquidFluxTest.sum;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;
import org.stillair.simd.Kernels;

/**
 * Each flux against its textbook form, along x and in conserved variables, at wave speeds that the entropy fix leaves
 * alone. {@link FluxTest} carries that over to every direction.
 */
class PublishedFluxesTest {
    /** Sound is not slowed in the first, and is in the second. */
    private static final Gas FAST = new Gas(0.8, 0.01, 288.15);

    private static final Gas SLOW = new Gas(0.2, 0.01, 288.15);

    /** Its vectors have the order of a {@link Point}: mass, energy, momentum. The pressure is absolute. */
    private record State(double rho, double p, double u, double v, double w) {
        double c() {
            return sqrt(1.4 * p / rho);
        }

        double h() {
            return 3.5 * p / rho + (u * u + v * v + w * w) / 2;
        }

        double[] conserved() {
            return new double[] {rho, rho * h() - p, rho * u, rho * v, rho * w};
        }

        double[] carried() {
            return new double[] {rho, rho * h(), rho * u, rho * v, rho * w};
        }

        double[] flux() {
            return sum(u, carried(), p, push());
        }

        State roeAverage(State other) {
            double[] mean = sum(1 / sqrt(rho), carried(), 1 / sqrt(other.rho), other.carried());
            double density = sqrt(rho * other.rho);
            State cold = new State(density, 0, mean[2] / mean[0], mean[3] / mean[0], mean[4] / mean[0]);
            return new State(density, density * (mean[1] / mean[0] - cold.h()) / 3.5, cold.u, cold.v, cold.w);
        }
    }

    /** Roe (1981), as a sum over the waves. */
    @ParameterizedTest
    @ValueSource(doubles = {-2.5, -0.5, 0.3, 0.7})
    void roe(double speed) {
        State left = left(speed);
        State right = right(speed);
        State mean = left.roeAverage(right);
        double c = mean.c();
        double[] rest = sum(1, right.conserved(), -1, left.conserved());
        double[] damped = new double[5];
        for (int sign = -1; sign <= 1; sign += 2) {
            double strength = (right.p - left.p + sign * mean.rho * c * (right.u - left.u)) / (2 * c * c);
            double[] wave = {1, mean.h() + sign * mean.u * c, mean.u + sign * c, mean.v, mean.w};
            damped = sum(1, damped, abs(mean.u + sign * c) * strength, wave);
            rest = sum(1, rest, -strength, wave);
        }

        assertFlux(FluxKind.ROE, FAST, left, right, central(left, right, sum(1, damped, abs(mean.u), rest)));
    }

    /** Toro's equations 10.37 to 10.39, with Einfeldt's speeds. */
    @ParameterizedTest
    @CsvSource({"-0.5, false", "0.3, false", "0.5, false", "-0.5, true", "0.3, true"})
    void hllc(double speed, boolean swapped) {
        State left = swapped ? right(speed) : left(speed);
        State right = swapped ? left(speed) : right(speed);
        State mean = left.roeAverage(right);
        double slowest = min(left.u - left.c(), mean.u - mean.c());
        double fastest = max(right.u + right.c(), mean.u + mean.c());
        double contact =
                (right.p - left.p + left.rho * left.u * (slowest - left.u) - right.rho * right.u * (fastest - right.u))
                        / (left.rho * (slowest - left.u) - right.rho * (fastest - right.u));
        State side = contact > 0 ? left : right;
        double wave = contact > 0 ? slowest : fastest;
        double energy =
                side.conserved()[1] / side.rho + (contact - side.u) * (contact + side.p / (side.rho * (wave - side.u)));
        double[] star = {1, energy, contact, side.v, side.w};
        double[] jump = sum(side.rho * (wave - side.u) / (wave - contact), star, -1, side.conserved());

        assertFlux(FluxKind.HLLC, FAST, left, right, sum(1, side.flux(), wave, jump));
    }

    /** Liou (2006), with the manual's K_p and K_u, and the speeds of sound averaged in squares. */
    @ParameterizedTest
    @CsvSource({"-1.2, false", "-0.5, false", "0.3, false", "1.2, false", "0.6, true"})
    void ausm(double speed, boolean slowed) {
        State left = left(speed);
        State right = right(speed);
        double fa = slowed ? 0.4 : 1;
        double a = sqrt((pow(left.c(), 2) + pow(right.c(), 2)) / 2);
        double ml = left.u / a;
        double mr = right.u / a;
        double mach = machSplit(ml, 1)
                + machSplit(mr, -1)
                - 0.5
                        / fa
                        * max(1 - (ml * ml + mr * mr) / 2, 0)
                        * (right.p - left.p)
                        / ((left.rho + right.rho) / 2 * a * a);
        double pl = pressureSplit(ml, 1, fa);
        double pr = pressureSplit(mr, -1, fa);
        double pressure =
                pl * left.p + pr * right.p - 0.25 * pl * pr * (left.rho + right.rho) * fa * a * (right.u - left.u);

        double[] expected = sum(a * mach, (mach > 0 ? left : right).carried(), pressure, push());
        assertFlux(FluxKind.AUSM, slowed ? SLOW : FAST, left, right, expected);
    }

    private static double machSplit(double m, int sign) {
        return abs(m) >= 1 ? (m + sign * abs(m)) / 2 : quadratic(m, sign) * (1 - sign * 2 * quadratic(m, -sign));
    }

    private static double pressureSplit(double m, int sign, double fa) {
        double alpha = 3.0 / 16 * (-4 + 5 * fa * fa);
        return abs(m) >= 1
                ? (1 + sign * signum(m)) / 2
                : quadratic(m, sign) * (sign * 2 - m - sign * 16 * alpha * m * quadratic(m, -sign));
    }

    private static double quadratic(double m, int sign) {
        return sign * pow(m + sign, 2) / 4;
    }

    /** Jameson (1995), near Mach 0.75: past the added damping of sound, and short of the entropy fix. */
    @Test
    void hcusp() {
        State left = left(0.95);
        State right = right(0.95);
        State mean = left.roeAverage(right);
        double drift = 2.4 / 2.8 * mean.u;
        double backward = drift - sqrt(drift * drift + (pow(mean.c(), 2) - mean.u * mean.u) / 1.4);
        double beta = (mean.u + backward) / (mean.u - backward);
        double[] damped = sum(
                (1 - beta) * mean.u,
                sum(1, right.carried(), -1, left.carried()),
                beta,
                sum(1, right.flux(), -1, left.flux()));

        assertFlux(FluxKind.HCUSP, FAST, left, right, central(left, right, damped));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0.7})
    void rusanovDiffusesEnergyAndJstEnthalpy(double speed) {
        State left = left(speed);
        State right = right(speed);
        double fastest = max(abs(left.u) + left.c(), abs(right.u) + right.c());

        double[] ofEnergy = sum(fastest, right.conserved(), -fastest, left.conserved());
        assertFlux(FluxKind.RUSANOV, FAST, left, right, central(left, right, ofEnergy));
        double[] ofEnthalpy = sum(fastest, right.carried(), -fastest, left.carried());
        assertFlux(FluxKind.JST, FAST, left, right, central(left, right, ofEnthalpy));
    }

    /**
     * Weiss and Smith (1995) slow the equation of pressure by ε, so that λ² − (1 + ε)uλ + ε(u² − c²) = 0. A weak wave of
     * that system must come from upstream: for Rusanov's flux only the faster one, and for the last two only at rest.
     */
    @ParameterizedTest
    @CsvSource({"ROE, 0.9, 1", "ROE, 0.9, -1", "RUSANOV, 0.9, 1", "HLLC, 0, -1", "HCUSP, 0, 1"})
    void aWeakWaveOfSlowedSoundComesFromUpstream(FluxKind kind, double u, int sign) {
        double slowing = 0.16;
        State left = new State(1.2, 19, u, 0, 0);
        double c = left.c();
        double speed = (1 + slowing) * u / 2 + sign * sqrt(pow((1 - slowing) * u / 2, 2) + slowing * c * c);
        double kick = 1e-6;
        double rise = left.rho * (speed - u) * kick;
        State right = new State(left.rho + rise / (c * c), left.p + rise, u + kick, 0, 0);

        double[] found = flux(Fluxes.convective(kind, SLOW, Kernels.SCALAR), SLOW, left, right);

        double[] upstream = (sign > 0 ? left : right).flux();
        double[] jump = sum(1, right.flux(), -1, left.flux());
        for (int k = 0; k <= Point.MOMENTUM; k++) {
            assertThat(found[k]).as("equation %d", k).isCloseTo(upstream[k], within(1e-3 * abs(jump[k])));
        }
    }

    /** In the flux that sweeps use for each scheme. Harten's fix gives a wave at rest half of its width, 0.2c for sound. */
    @ParameterizedTest
    @CsvSource({"HLLC, 0.1, 0", "JST_MATRIX, 0.25, 0.025", "JST, 0.35, 0.15", "RUSANOV, 2, 1.1"})
    void wavesAtRestAreDampedAtTheirFloors(FluxKind kind, double ofSound, double ofShear) {
        Flux flux = Fluxes.upwind(kind, FAST, Kernels.SCALAR);
        double c = 1.25;
        double p = c * c / 1.4;
        double kick = 1e-7;

        State sonic = new State(1, p, c, 0, 0);
        assertThat(damping(flux, sonic, new State(1 + kick, p + c * c * kick, c - c * kick, 0, 0), Point.MASS))
                .isCloseTo(ofSound * c, within(1e-3));
        assertThat(damping(flux, new State(1, p, 0, 0, 0), new State(1, p, 0, kick, 0), Point.MOMENTUM + 1))
                .isCloseTo(ofShear * c, within(1e-3));
    }

    /** Osusky and Zingg (2013): the second difference's coefficient is σε₄, where an upwind flux has ½. */
    @ParameterizedTest
    @CsvSource({"JST, 5", "JST_MATRIX, 12"})
    void theLumpedDissipationIsAShareOfTheUpwindOneExceptAtAShock(FluxKind kind, double sigma) {
        Flux lumped = Fluxes.firstOrder(kind, FAST, Kernels.SCALAR);
        Flux upwind = Fluxes.convective(kind, FAST, Kernels.SCALAR);
        State left = new State(1, 1, 0.5, 0, 0);
        State near = new State(1.001, 1.001, 0.5, 0, 0);
        State far = new State(4, 10, 0.2, 0, 0);

        assertThat(damping(lumped, left, near, Point.MASS) / damping(upwind, left, near, Point.MASS))
                .isCloseTo(2 * sigma / 32, withinPercentage(0.1));
        assertThat(damping(lumped, left, far, Point.MASS) / damping(upwind, left, far, Point.MASS))
                .isBetween(0.98, 1.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0.5})
    void anOpenBoundaryCarriesEnthalpyFromUpstream(double speed) {
        Flux open = Fluxes.characteristic(FluxKind.JST, FAST, Kernels.SCALAR);
        Flux twice = (shapes, batch) -> {
            open.add(shapes, batch);
            open.add(shapes, batch);
        };
        double[] found = flux(twice, FAST, left(speed), right(speed));

        assertThat(found[Point.ENERGY] / found[Point.MASS])
                .isCloseTo((speed > 0 ? left(speed) : right(speed)).h(), within(1e-12));
    }

    @Test
    void stretchingHasStokessStressAndHeatFollowsFourier() {
        double[] left = {1, 0, -1, 0, 0, 1, 0, 0, 0.3, 0.1};
        double[] right = {1, 0, 1, 0, 0, 1.5, 0, 0, 0.5, 0.3};
        double specificHeat = 1 / (0.4 * 0.8 * 0.8);

        // The edge is as long as the area vector, so the two cancel.
        assertThat(FluxTest.flux(Fluxes.viscous(FAST, Kernels.SCALAR), left, right, new double[] {3, 0, 0}))
                .containsExactly(
                        new double[] {0, -specificHeat * (0.4 / 0.72 + 0.2 / 0.9) * 0.5, -4.0 / 3 * 0.6 * 2, 0, 0},
                        within(1e-12));
    }

    private static State left(double speed) {
        return new State(1.1, 1.2, speed + 0.1, 0.3, -0.2);
    }

    private static State right(double speed) {
        return new State(0.8, 1.05, speed - 0.1, -0.1, 0.4);
    }

    private static double[] push() {
        return new double[] {0, 0, 1, 0, 0};
    }

    private static double[] central(State left, State right, double[] dissipation) {
        return sum(0.5, sum(1, left.flux(), 1, right.flux()), -0.5, dissipation);
    }

    /** The speed at which an equation's jump is diffused. */
    private static double damping(Flux flux, State left, State right, int k) {
        return (left.flux()[k] + right.flux()[k] - 2 * flux(flux, FAST, left, right)[k])
                / (right.conserved()[k] - left.conserved()[k]);
    }

    private static void assertFlux(FluxKind kind, Gas gas, State left, State right, double[] expected) {
        assertThat(flux(Fluxes.convective(kind, gas, Kernels.SCALAR), gas, left, right))
                .containsExactly(expected, within(1e-12));
    }

    private static double[] flux(Flux flux, Gas gas, State left, State right) {
        double[] found = FluxTest.flux(flux, point(gas, left), point(gas, right), new double[] {2, 0, 0});
        return sum(0.5, found, gas.ambientPressure(), push());
    }

    private static double[] point(Gas gas, State state) {
        return new double[] {state.rho, state.p - gas.ambientPressure(), state.u, state.v, state.w};
    }
}
