package org.stillair.physics.turbulence;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stillair.physics.Point.BLENDING;
import static org.stillair.physics.Point.EDDY_VISCOSITY;
import static org.stillair.physics.Point.FREQUENCY;
import static org.stillair.physics.Point.VISCOSITY;
import static org.stillair.physics.turbulence.Frequency.SPAN;
import static org.stillair.physics.turbulence.Layer.between;
import static org.stillair.physics.turbulence.Layer.derivative;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stillair.physics.Gas;
import org.stillair.physics.Liquid;
import org.stillair.physics.Medium;
import org.stillair.physics.OneFace;
import org.stillair.physics.Point;
import org.stillair.physics.turbulence.ShearStressTransport.Production;

/** Against Menter's equations (1994), in k and ω themselves and with his constants. */
class ShearStressTransportTest {
    private static final int K = Point.TURBULENCE;
    private static final int OMEGA = K + 1;
    private static final double DENSITY = 0.8;
    private static final double AMBIENT = 1e-6;
    private static final Gas GAS = new Gas(0.25, AMBIENT, 288.15);
    private static final TurbulenceModel MODEL = new ShearStressTransport(GAS, Production.STRAIN);

    /** The free stream's k is 9e-9 a², and its ω 1e-6 a²/ν. That gives the variables their meaning. */
    private static final double UNIT_K = 9e-9 * 16 / MODEL.variables().get(0).freeStream();

    private static final double AMBIENT_OMEGA = 1e-6 * 16 / AMBIENT;

    /** The inputs are drawn so that each argument of each minimum and maximum has its turn. */
    @Property(tries = 300)
    void theClosureAndTheSourcesAreMenters(@ForAll Production kind, @ForAll long seed) {
        Random random = new Random(seed);
        double k = between(random, 0.005, 0.05);
        double d = between(random, 1e-4, 1);
        double omega = sqrt(k) / (0.09 * d) * between(random, 0.5, 10);
        double nu = d * d * omega / 500 * between(random, 0.1, 2);
        double cross = 2 * k * omega / (d * d) * between(random, 0.5, 3) * (random.nextBoolean() ? 1 : -1);
        Surroundings around = new Surroundings();
        around.wallDistance = d;
        around.vorticity = omega * between(random, 0.1, 10);
        around.strain = omega * between(random, 0.1, 10);
        around.crossGradient = cross / (UNIT_K * SPAN * omega);
        double[] point = point(k, omega, DENSITY * nu);

        double[] sources = Layer.sources(new ShearStressTransport(GAS, kind), point, around);

        double size = sqrt(k) / (0.09 * omega * d);
        double sublayer = 500 * nu / (d * d * omega);
        double cd = 2 * DENSITY * 0.856 / omega * cross;
        double arg1 = min(max(size, sublayer), 4 * DENSITY * 0.856 * k / (max(cd, 1e-20) * d * d));
        double f2 = tanh(pow(max(2 * size, sublayer), 2));
        double eddy = DENSITY * 0.31 * k / max(0.31 * omega, around.vorticity * f2);
        assertThat(point[BLENDING]).isCloseTo(tanh(pow(arg1, 4)), within(1e-3));
        assertThat(point[EDDY_VISCOSITY]).isCloseTo(eddy, withinPercentage(1e-9));

        double f1 = point[BLENDING];
        double production = eddy * pow(kind == Production.STRAIN ? around.strain : around.vorticity, 2);
        double dissipation = 0.09 * DENSITY * omega * k;
        double beta = f1 * 0.075 + (1 - f1) * 0.0828;
        double gamma = beta / 0.09 - (f1 * 0.5 + (1 - f1) * 0.856) * 0.41 * 0.41 / 0.3;
        assertThat(UNIT_K * sources[0])
                .isCloseTo(min(production, 20 * dissipation) - dissipation, within(1e-9 * dissipation));
        assertThat(SPAN * omega * sources[1])
                .isCloseTo(
                        gamma * DENSITY / eddy * production - beta * DENSITY * omega * omega + (1 - f1) * cd,
                        within(1e-9 * omega * omega));
    }

    @Property
    void theDiffusionIsThatOfTheDifferentialEquations(@ForAll boolean lateral) {
        DoubleUnaryOperator k = y -> 0.01 * (1 + y * y);
        DoubleUnaryOperator omega = y -> 50 / (y * y);
        Layer layer = new Layer(MODEL, y -> {
            double[] point = point(k.applyAsDouble(y), omega.applyAsDouble(y), 2 + y);
            point[EDDY_VISCOSITY] = 5 * y * y;
            point[BLENDING] = 1 - y * y;
            return point;
        });
        double y = 0.7;

        assertThat(UNIT_K * layer.diffusion(K, y, lateral))
                .isCloseTo(diffusion(layer, k, 0.85, 1).applyAsDouble(y), withinPercentage(1e-3));
        assertThat(SPAN * omega.applyAsDouble(y) * layer.diffusion(OMEGA, y, lateral))
                .isCloseTo(diffusion(layer, omega, 0.5, 0.856).applyAsDouble(y), withinPercentage(1e-3));
    }

    @Property
    void theVolumeDownstreamGainsWhatTheMassBrings(@ForAll boolean rightward) {
        double[] upstream = point(0.004, 900, AMBIENT);
        double[] downstream = point(0.001, 100, AMBIENT);
        double[] area = {1, 0, 0};
        OneFace face =
                OneFace.between(rightward ? upstream : downstream, rightward ? downstream : upstream, area, area);
        Arrays.fill(face.batch().leaving[Point.MASS], rightward ? 0.3 : -0.3);

        face.add(MODEL.advection());

        double[] gain = rightward ? face.entering() : face.leaving();
        double sign = rightward ? 1 : -1;
        assertThat(sign * UNIT_K * gain[K]).isCloseTo(0.3 * (0.004 - 0.001), within(1e-14));
        assertThat(sign * SPAN * 100 * gain[OMEGA]).isCloseTo(0.3 * (900 - 100), within(1e-9));
        assertThat(rightward ? face.leaving() : face.entering()).endsWith(new double[2], within(0.0));
    }

    @Example
    void aUniformFieldIsLeftAlone() {
        double[] point = point(0.004, 900, AMBIENT);
        OneFace face = OneFace.between(point, point, new double[] {1, 0, 0}, new double[] {1, 0, 0});
        Arrays.fill(face.batch().leaving[Point.MASS], -0.3);

        assertThat(face.add(MODEL.advection()).add(MODEL::diffuse).leaving()).endsWith(new double[2], within(0.0));
    }

    @Example
    void aWallHasMentersFrequencyAndNoEddies() {
        double[] point = point(0.01, 1, AMBIENT);
        point[EDDY_VISCOSITY] = 1;
        point[OMEGA] = MODEL.variables().get(1).onWall(2e-6, 3e-5);

        MODEL.close(point, 0, new Surroundings());

        assertThat(point[FREQUENCY]).isCloseTo(60 * 2e-6 / (0.075 * 9e-10), withinPercentage(1e-9));
        assertThat(point[EDDY_VISCOSITY]).isZero();
        assertThat(point[BLENDING]).isEqualTo(1);
    }

    @Example
    void theStreamsEddyViscosityIsNineThousandthsOfItsOwn() {
        for (Medium medium : new Medium[] {GAS, new Liquid(10, AMBIENT)}) {
            TurbulenceModel model = new ShearStressTransport(medium, Production.STRAIN);
            double[] point = point(0, 1, AMBIENT);
            point[Point.DENSITY] = 1;
            point[K] = model.variables().get(0).freeStream();
            point[OMEGA] = model.variables().get(1).freeStream();
            Surroundings far = new Surroundings();
            far.wallDistance = 100;

            model.close(point, 0, far);

            assertThat(point[EDDY_VISCOSITY]).isCloseTo(0.009 * AMBIENT, withinPercentage(1e-9));
        }
    }

    @Example
    void aStepChangesTheFrequencyFivefoldAtMost() {
        Variable frequency = MODEL.variables().get(1);

        assertThat(Math.exp(SPAN * frequency.limit(1, 9))).isCloseTo(5, within(1e-12));
        assertThat(Math.exp(SPAN * frequency.limit(1, -9))).isCloseTo(0.2, within(1e-12));
        assertThat(frequency.limit(1, 0.01)).isEqualTo(0.01);
    }

    /** ∇·((μ + σμ_t)∇φ), with σ blended from its inner and outer values. */
    private static DoubleUnaryOperator diffusion(Layer layer, DoubleUnaryOperator value, double inner, double outer) {
        return derivative(y -> {
            double[] point = layer.points().apply(y);
            double sigma = point[BLENDING] * inner + (1 - point[BLENDING]) * outer;
            return (point[VISCOSITY] + sigma * point[EDDY_VISCOSITY])
                    * derivative(value).applyAsDouble(y);
        });
    }

    private static double[] point(double k, double omega, double viscosity) {
        double[] point = new double[Point.WIDTH];
        point[Point.DENSITY] = DENSITY;
        point[VISCOSITY] = viscosity;
        point[K] = k / UNIT_K;
        point[OMEGA] = 1 + Math.log(omega / AMBIENT_OMEGA) / SPAN;
        point[FREQUENCY] = omega;
        return point;
    }
}
