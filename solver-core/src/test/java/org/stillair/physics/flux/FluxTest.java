package org.stillair.physics.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.physics.Gas.GAMMA;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Offset;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;
import org.stillair.physics.OneFace;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.simd.Kernels;

/** What every registered flux owes, on both kinds of kernel. */
class FluxTest {
    private static final Offset<Double> ROUND_OFF = within(1e-10);
    private static final Gas GAS = gas(0.2);

    @Property
    void equalStatesGiveTheExactFlux(@ForAll FluxKind kind, @ForAll Kernels kernels, @ForAll long seed) {
        Random random = new Random(seed);
        double[] state = state(random);
        double[] area = vector(random);

        assertThat(flux(Fluxes.convective(kind, GAS, kernels), state, state, area))
                .containsExactly(exact(GAS, state, area), ROUND_OFF);
    }

    @Property
    void whatLeavesOneSideEntersTheOther(@ForAll FluxKind kind, @ForAll Kernels kernels, @ForAll long seed) {
        Random random = new Random(seed);
        Flux flux = Fluxes.convective(kind, GAS, kernels);
        double[] left = state(random);
        double[] right = state(random);
        double[] area = vector(random);

        double[] back = flux(flux, right, left, Vectors.scaled(-1, area));

        assertThat(flux(flux, left, right, area))
                .containsExactly(Arrays.stream(back).map(value -> -value).toArray(), ROUND_OFF);
    }

    @Property
    void turningTheAxesTurnsTheFlux(@ForAll FluxKind kind, @ForAll Kernels kernels, @ForAll long seed) {
        Random random = new Random(seed);
        Flux flux = Fluxes.convective(kind, GAS, kernels);
        double[] left = state(random);
        double[] right = state(random);
        double[] area = vector(random);
        double[] axis = vector(random);
        UnaryOperator<double[]> halfTurn =
                v -> Vectors.plus(Vectors.scaled(-1, v), 2 * Vectors.dot(v, axis) / Vectors.dot(axis, axis), axis);

        assertThat(flux(flux, turned(left, halfTurn), turned(right, halfTurn), halfTurn.apply(area)))
                .containsExactly(turned(flux(flux, left, right, area), halfTurn), ROUND_OFF);
    }

    @Property
    void theTwinsAgreeOnEveryFaceOfABatch(
            @ForAll FluxKind kind, @ForAll @DoubleRange(min = 0.05, max = 1) double mach, @ForAll long seed) {
        Gas gas = gas(mach);
        double[][] byVector =
                batch(Fluxes.convective(kind, gas, Kernels.VECTOR), Fluxes.viscous(gas, Kernels.VECTOR), seed);
        double[][] byPlain =
                batch(Fluxes.convective(kind, gas, Kernels.SCALAR), Fluxes.viscous(gas, Kernels.SCALAR), seed);

        for (int equation = 0; equation < Point.MEAN_FLOW; equation++) {
            assertThat(byVector[equation]).containsExactly(byPlain[equation], within(1e-12 * gas.specificHeat()));
        }
    }

    @Property
    void anUpwindFluxTakesSupersonicFlowFromUpstreamAlone(@ForAll("upwind") FluxKind kind, @ForAll Kernels kernels) {
        Gas gas = gas(3);
        double[] left = {1, 0, 1, 0.1, 0};
        double[] right = {1.2, 0.02, 0.9, -0.1, 0.1};
        double[] area = {2, 0, 0};
        assertThat(flux(Fluxes.convective(kind, gas, kernels), left, right, area))
                .containsExactly(exact(gas, left, area), ROUND_OFF);
    }

    /** The exact solution of this Riemann problem has the left state at the face, whatever the jumps. */
    @Property
    void anUpwindFluxCarriesContactsAndShearExactly(
            @ForAll("upwind") FluxKind kind,
            @ForAll @DoubleRange(min = 0.1, max = 0.5) double speed,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[] left = {1, 0.1, speed, 0.5, 0};
        double[] right = {0.5 + random.nextDouble(), 0.1, speed, random.nextDouble(), random.nextDouble()};
        double[] area = {1, 0, 0};
        assertThat(flux(Fluxes.convective(kind, GAS, Kernels.SCALAR), left, right, area))
                .containsExactly(exact(GAS, left, area), ROUND_OFF);
    }

    /** Both sides of a standing shock have the same flux. Only an entropy fix may depart from it, by its own width. */
    @Property
    void aStandingShockIsNearlySteady(
            @ForAll("upwind") FluxKind kind, @ForAll @DoubleRange(min = 1.05, max = 1.6) double mach) {
        Gas gas = gas(mach);
        double compression = (GAMMA + 1) * mach * mach / ((GAMMA - 1) * mach * mach + 2);
        double[] ahead = {1, 0, 1, 0, 0};
        double[] behind = {compression, 1 - 1 / compression, 1 / compression, 0, 0};
        double[] area = {1, 0, 0};
        assertThat(exact(gas, behind, area)).containsExactly(exact(gas, ahead, area), ROUND_OFF);
        assertThat(flux(Fluxes.convective(kind, gas, Kernels.SCALAR), ahead, behind, area)[Point.MASS])
                .isCloseTo(1, within(0.1 * (compression - 1)));
    }

    /** Tadmor (1987): the jump in the entropy variables, times the flux, falls short of the jump in ρu. */
    @Property
    void aWeakJumpMakesEntropy(@ForAll FluxKind kind, @ForAll boolean slow, @ForAll long seed) {
        Random random = new Random(seed);
        Gas gas = gas(slow ? 0.2 : 0.6);
        double[] left = state(random);
        double[] right = state(random);
        Arrays.setAll(right, k -> left[k] + 1e-3 * (right[k] - left[k]));
        double[] area = vector(random);
        double[] flux = flux(Fluxes.firstOrder(kind, gas, Kernels.SCALAR), left, right, area);
        for (int d = 0; d < 3; d++) {
            flux[Point.MOMENTUM + d] += gas.ambientPressure() * area[d];
        }
        double[] before = entropyVariables(gas, left);
        double[] after = entropyVariables(gas, right);
        assertThat(IntStream.range(0, Point.MEAN_FLOW)
                        .mapToDouble(k -> (after[k] - before[k]) * flux[k])
                        .sum())
                .isLessThan(exact(gas, right, area)[Point.MASS] - exact(gas, left, area)[Point.MASS]);
    }

    @Property
    void justTheFluxesThatSaySoPreserveEnthalpy(@ForAll FluxKind kind) {
        // c²/(γ − 1) + u²/2 is 63 on both sides.
        double[] left = {1, 0, 1, 0, 0};
        double[] right = {3.5 * (GAS.ambientPressure() + 1) / (63 - 0.125), 1, 0.3, 0.4, 0};
        for (Flux flux : List.of(
                Fluxes.convective(kind, GAS, Kernels.SCALAR),
                Fluxes.firstOrder(kind, GAS, Kernels.SCALAR),
                Fluxes.characteristic(kind, GAS, Kernels.SCALAR))) {
            double[] through = flux(flux, left, right, new double[] {1, 1, 0});
            assertThat(Math.abs(through[Point.ENERGY] - 63 * through[Point.MASS]) < 1e-10)
                    .isEqualTo(kind.preservesEnthalpy());
        }
    }

    @Provide
    Arbitrary<FluxKind> upwind() {
        return Arbitraries.of(FluxKind.class).filter(kind -> !kind.central() && !kind.diffusive());
    }

    @Example
    void plainShearGivesNewtonsStressAndItsWork() {
        double[] below = {1, 0, 0, 0, 0, 1, 0, 0, 0.3, 0.2};
        double[] above = {1, 0, 4, 0, 0, 1, 0, 0, 0.3, 0.2};

        // The edge is as long as the area vector, 2, so the shear is 2 and the force 0.5 × 2 × 2 at a speed of 2.
        assertThat(flux(Fluxes.viscous(GAS, Kernels.SCALAR), below, above, new double[] {0, 2, 0}))
                .containsExactly(new double[] {0, -4, -2, 0, 0}, ROUND_OFF);
    }

    private static Gas gas(double mach) {
        return new Gas(mach, 0.01, 288.15);
    }

    static double[] vector(Random random) {
        return random.doubles(3, -1, 1).toArray();
    }

    static double[] state(Random random) {
        double[] state = random.doubles(Point.WIDTH, -0.5, 0.5).toArray();
        state[Point.DENSITY] += 1;
        return state;
    }

    private static double[] turned(double[] values, UnaryOperator<double[]> turn) {
        double[] result = values.clone();
        System.arraycopy(turn.apply(Vectors.at(values, Point.VELOCITY)), 0, result, Point.VELOCITY, 3);
        return result;
    }

    private static double[] exact(Gas gas, double[] state, double[] area) {
        double[] velocity = Vectors.at(state, Point.VELOCITY);
        double mass = state[Point.DENSITY] * Vectors.dot(velocity, area);
        double enthalpy = GAMMA / (GAMMA - 1) * (state[Point.PRESSURE] + gas.ambientPressure()) / state[Point.DENSITY]
                + Vectors.dot(velocity, velocity) / 2;
        double[] momentum = Vectors.plus(Vectors.scaled(mass, velocity), state[Point.PRESSURE], area);
        return new double[] {mass, mass * enthalpy, momentum[0], momentum[1], momentum[2]};
    }

    private static double[] entropyVariables(Gas gas, double[] state) {
        double pressure = state[Point.PRESSURE] + gas.ambientPressure();
        double entropy = Math.log(pressure / Math.pow(state[Point.DENSITY], GAMMA));
        double coldness = state[Point.DENSITY] / pressure;
        double[] velocity = Vectors.at(state, Point.VELOCITY);
        double mass = (GAMMA - entropy) / (GAMMA - 1) - 0.5 * coldness * Vectors.dot(velocity, velocity);
        return new double[] {mass, -coldness, coldness * velocity[0], coldness * velocity[1], coldness * velocity[2]};
    }

    static double[] flux(Flux flux, double[] left, double[] right, double[] area) {
        return Arrays.copyOf(OneFace.between(left, right, area, area).add(flux).leaving(), Point.MEAN_FLOW);
    }

    private static double[][] batch(Flux convective, Flux viscous, long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(FaceBatch.CAPACITY);
        FaceShapes shapes = FaceShapes.allocate(count);
        FaceBatch batch = new FaceBatch();
        for (int f = 0; f < count; f++) {
            double[] area = vector(random);
            shapes.set(f, area, Vectors.plus(area, 0.3, vector(random)));
            OneFace.put(state(random), batch.left, f);
            OneFace.put(state(random), batch.right, f);
            OneFace.put(vector(random), batch.lateralTraction, f);
            batch.lateralSlope[Point.TEMPERATURE][f] = random.nextDouble();
        }
        viscous.add(shapes, batch);
        convective.add(shapes, batch);
        return Arrays.stream(batch.leaving)
                .map(row -> Arrays.copyOf(row, count))
                .toArray(double[][]::new);
    }
}
