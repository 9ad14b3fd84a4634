package org.stillair.physics.turbulence;

import static org.stillair.physics.Point.BLENDING;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.EDDY_VISCOSITY;
import static org.stillair.physics.Point.FREQUENCY;
import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.TURBULENCE;
import static org.stillair.physics.Point.VISCOSITY;
import static org.stillair.physics.turbulence.Frequency.SPAN;

import java.util.List;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Medium;
import org.stillair.physics.flux.Flux;

/**
 * Menter's SST k–ω model (1994), without the ⅔ρk part of the stress: SSTm and SST-Vm of NASA's Turbulence Modeling
 * Resource. The second variable is a {@link Frequency}, and its equation is that of ω, divided by the volume's own ω.
 */
final class ShearStressTransport implements TurbulenceModel {
    /** The rate whose square, times the eddy viscosity, is the production. */
    enum Production {
        STRAIN,
        VORTICITY
    }

    static final double BETA_1 = 0.075;
    static final double BETA_STAR = 0.09;
    static final double KAPPA = 0.41;

    private static final double BETA_2 = 0.0828;
    private static final double SIGMA_K1 = 0.85;
    private static final double SIGMA_K2 = 1;
    private static final double SIGMA_W1 = 0.5;
    private static final double SIGMA_W2 = 0.856;
    private static final double GAMMA_1 = BETA_1 / BETA_STAR - SIGMA_W1 * KAPPA * KAPPA / Math.sqrt(BETA_STAR);
    private static final double GAMMA_2 = BETA_2 / BETA_STAR - SIGMA_W2 * KAPPA * KAPPA / Math.sqrt(BETA_STAR);
    private static final double A1 = 0.31;
    private static final double PRODUCTION_LIMIT = 20;
    private static final double LEAST_CROSS_DIFFUSION = 1e-20;

    /** The free stream's k over a², and its ω over a²/ν. */
    private static final double FREE_STREAM_K = 9e-9;

    private static final double FREE_STREAM_OMEGA = 1e-6;

    /** The first variable is k in this unit, which is about its peak in a boundary layer. */
    private static final double UNIT_K = 0.01;

    /** On a skewed mesh the discrete k can dip below zero. It must be able to get there, and then counts as zero. */
    private static final double K_SLACK = 1e-6;

    /** A smooth floor on k in F₁, which otherwise depends on ratios of k however faint, and flips where turbulence sets in. */
    private static final double FAINT_K = 1e-4;

    /** The sources are this much larger than the mean flow's terms. */
    private static final double STIFFNESS = 10;

    /**
     * The share of the production that takes the eddy viscosity as the point has it. That changes no residual, but
     * damps k where a Jacobian freezes the closure: with none, wakes oscillate; with all, layers grow too slowly.
     */
    private static final double LAG = 0.3;

    private static final int K = TURBULENCE;
    private static final int OMEGA = TURBULENCE + 1;

    /** The free stream's turbulence is in terms of the speed of sound. A liquid has that of air at this Mach number. */
    private static final double LIQUID_MACH = 0.2;

    private final Medium medium;
    private final Production production;
    private final Frequency frequency;
    private final List<Variable> variables;

    ShearStressTransport(Medium medium, Production production) {
        this.medium = medium;
        this.production = production;
        double mach = medium.mach() > 0 ? medium.mach() : LIQUID_MACH;
        double soundSquared = 1 / (mach * mach);
        frequency =
                new Frequency(FREE_STREAM_OMEGA * soundSquared / medium.ambientViscosity(), medium.ambientViscosity());
        Variable energy = new Amount(
                FREE_STREAM_K * soundSquared / UNIT_K,
                yPlus -> BoundaryLayerGuess.eddyStress(yPlus) / (Math.sqrt(BETA_STAR) * UNIT_K),
                K_SLACK);
        variables = List.of(energy, frequency);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    /** Across thin cells, diffusion turns the slightest roughness into a residual that would rule every norm. */
    @Override
    public double weight(double wallDistance, double thinness) {
        double yPlus = Math.min(BoundaryLayerGuess.yPlus(wallDistance, medium), BoundaryLayerGuess.THICKNESS / 2);
        return 1 / (STIFFNESS + thinness * medium.ambientViscosity() * (1 + BoundaryLayerGuess.viscosityRatio(yPlus)));
    }

    @Override
    public void close(double[] points, int at, Surroundings surroundings) {
        double omega = frequency.omega(points[at + OMEGA]);
        points[at + FREQUENCY] = omega;
        double distance = surroundings.wallDistance;
        if (distance == 0) {
            points[at + EDDY_VISCOSITY] = 0;
            points[at + BLENDING] = 1;
            return;
        }
        double energy = energy(points, at);
        double k = Math.sqrt(energy * energy + FAINT_K * FAINT_K);
        double crossDiffusion = Math.max(crossDiffusion(surroundings), LEAST_CROSS_DIFFUSION);
        double argument = Math.min(
                nearness(points, at, 1, omega, distance), 4 * SIGMA_W2 * k / (crossDiffusion * distance * distance));
        points[at + BLENDING] = tanh(argument * argument * argument * argument);
        points[at + EDDY_VISCOSITY] = eddyViscosity(points, at, omega, surroundings);
    }

    @Override
    public void source(double[] points, int at, Surroundings surroundings, double[] source) {
        double density = points[at + DENSITY];
        double f1 = points[at + BLENDING];
        double omega = frequency.omega(points[at + OMEGA]);
        double rate = production == Production.STRAIN ? surroundings.strain : surroundings.vorticity;

        double eddy = blend(LAG, points[at + EDDY_VISCOSITY], eddyViscosity(points, at, omega, surroundings));
        double decay = BETA_STAR * density * omega;
        double produced = Math.min(eddy * rate * rate, PRODUCTION_LIMIT * decay * energy(points, at));
        source[0] = produced / UNIT_K - decay * points[at + K];

        double gain = blend(f1, GAMMA_1, GAMMA_2) * rate * rate + (1 - f1) * crossDiffusion(surroundings);
        source[1] = density * (gain / omega - blend(f1, BETA_1, BETA_2) * omega) / SPAN;
    }

    @Override
    public void diffuse(FaceShapes shapes, FaceBatch batch) {
        for (int f = 0; f < shapes.count(); f++) {
            double perJump = shapes.slopePerJump()[f];
            double slope = batch.slope(shapes, K, f);
            double flux = shapes.area()[f] * diffusivity(batch, f, SIGMA_K1, SIGMA_K2) * slope;
            batch.leaving[K][f] -= flux;
            batch.entering[K][f] -= flux;

            // The slope of ω over the left ω, as that of ln ω times a mean of ω. The logarithmic mean makes the jump
            // that of ω itself; the harmonic one keeps the lateral part within bounds on both sides.
            double ratio = batch.right[FREQUENCY][f] / batch.left[FREQUENCY][f];
            double jump = batch.right[OMEGA][f] - batch.left[OMEGA][f];
            slope = batch.lateralSlope[OMEGA][f] * 2 * ratio / (1 + ratio) + perJump * jump * logarithmicMean(ratio);
            flux = shapes.area()[f] * diffusivity(batch, f, SIGMA_W1, SIGMA_W2) * slope;
            batch.leaving[OMEGA][f] -= flux;
            batch.entering[OMEGA][f] -= flux / ratio;
        }
    }

    /** It is ω that is carried, not its logarithm, or on coarse cells ω would lag behind k. */
    @Override
    public Flux advection() {
        Flux ofEnergy = new Advection(1);
        return (shapes, batch) -> {
            ofEnergy.add(shapes, batch);
            for (int f = 0; f < shapes.count(); f++) {
                double mass = batch.leaving[MASS][f];
                double carried = mass * (batch.right[OMEGA][f] - batch.left[OMEGA][f]);
                if (mass < 0) {
                    batch.leaving[OMEGA][f] +=
                            carried * logarithmicMean(batch.right[FREQUENCY][f] / batch.left[FREQUENCY][f]);
                } else if (mass > 0) {
                    batch.entering[OMEGA][f] -=
                            carried * logarithmicMean(batch.left[FREQUENCY][f] / batch.right[FREQUENCY][f]);
                }
            }
        };
    }

    /** The logarithmic mean of one and a ratio. */
    private static double logarithmicMean(double ratio) {
        return ratio == 1 ? 1 : (ratio - 1) / Math.log(ratio);
    }

    private static double diffusivity(FaceBatch batch, int f, double inner, double outer) {
        double left = blend(batch.left[BLENDING][f], inner, outer) * batch.left[EDDY_VISCOSITY][f];
        double right = blend(batch.right[BLENDING][f], inner, outer) * batch.right[EDDY_VISCOSITY][f];
        return 0.5 * (batch.left[VISCOSITY][f] + left + batch.right[VISCOSITY][f] + right);
    }

    private static double eddyViscosity(double[] points, int at, double omega, Surroundings surroundings) {
        double rate = omega;
        if (surroundings.vorticity > A1 * omega) {
            double argument = nearness(points, at, 2, omega, surroundings.wallDistance);
            rate = Math.max(omega, surroundings.vorticity * tanh(argument * argument) / A1);
        }
        return points[at + DENSITY] * energy(points, at) / rate;
    }

    /** The larger of a multiple of the eddies' size and the sublayer's measure, both against the wall distance. */
    private static double nearness(double[] points, int at, double multiple, double omega, double distance) {
        double viscosity = points[at + VISCOSITY] / points[at + DENSITY];
        return Math.max(multiple * Math.sqrt(energy(points, at)) / BETA_STAR, 500 * viscosity / distance)
                / (omega * distance);
    }

    /** 2σ_ω2·∇k·∇ω/ω. */
    private static double crossDiffusion(Surroundings surroundings) {
        return 2 * SIGMA_W2 * UNIT_K * SPAN * surroundings.crossGradient;
    }

    private static double energy(double[] points, int at) {
        return UNIT_K * Math.max(0, points[at + K]);
    }

    private static double blend(double f1, double inner, double outer) {
        return outer + f1 * (inner - outer);
    }

    /** Several times faster than {@link Math#tanh}, and as good in absolute terms. */
    private static double tanh(double x) {
        return 1 - 2 / (Math.exp(2 * x) + 1);
    }
}
