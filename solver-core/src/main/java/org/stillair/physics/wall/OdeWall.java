package org.stillair.physics.wall;

import static org.stillair.physics.wall.Profile.CHI;
import static org.stillair.physics.wall.Profile.SPEED;

import java.util.Optional;

/**
 * The wall function of Berger and Aftosmis, as Kleb, Fidkowski and Martins (2024, section 3.3) solve it: a
 * boundary-value problem for speed and ν̃, with the pressure gradient and convection of the forcing point. If it cannot
 * be solved it falls back a level of fidelity, and each revision raises it by one again.
 *
 * <p>Where the paper rejects steps that make ν̃ negative, this solves the negative model, as the outer flow does.
 */
public final class OdeWall implements WallFunction {
    private static final Basis CUBIC = new Basis(3);
    private static final int ELEMENTS = 8;

    /** The first mesh is even within so many wall units of the wall, and geometric beyond. */
    private static final double SUBLAYER = 8;

    /** A mesh is adapted if the error of the stress may be more than this share of the forces on the layer. */
    private static final double TOLERANCE = 1e-4;

    private static final int CYCLES = 6;

    private final AnalyticWall analytic = new AnalyticWall();
    private final Forcing forcing = new Forcing();
    private LayerSolver solver = new LayerSolver(new Profile(CUBIC, new double[ELEMENTS + 1]));
    private Fidelity fidelity = Fidelity.FULL;
    private Fidelity allowed = Fidelity.FULL;
    private boolean meshed;

    /** The error that the last adaptation left. Adapting again for less than twice that would never let a flow converge. */
    private double attained;

    private double height;
    private double nu;
    private double density;

    @Override
    public void fit(ForcingPoint point) {
        height = point.height;
        density = point.density;
        nu = point.viscosity / density;
        analytic.fit(point);
        forcing.yPlus = analytic.yPlus(height);
        forcing.speed = point.speed * height / nu;
        forcing.chi = Math.max(0, point.nuTilde / nu);
        if (!meshed) {
            makeFirstMesh();
        }
        double perAcceleration = height * height * height / (nu * nu);
        if (allowed == Fidelity.FULL
                && !solves(perAcceleration * point.pressureGradient / density, perAcceleration * point.acceleration)) {
            allowed = Fidelity.SOURCELESS;
        }
        if (allowed == Fidelity.SOURCELESS && !solves(0, 0)) {
            allowed = Fidelity.ANALYTIC;
        }
        fidelity = allowed;
    }

    @Override
    public void revise() {
        if (fidelity == Fidelity.ANALYTIC) {
            meshed = false;
        } else if (meshed) {
            adapt();
        }
        allowed = allowed == Fidelity.ANALYTIC ? Fidelity.SOURCELESS : Fidelity.FULL;
    }

    @Override
    public Fidelity fidelity() {
        return fidelity;
    }

    @Override
    public double stress() {
        return fidelity == Fidelity.ANALYTIC
                ? analytic.stress()
                : density * nu * nu / (height * height) * solver.stress();
    }

    @Override
    public double speed(double at) {
        return fidelity == Fidelity.ANALYTIC ? analytic.speed(at) : nu / height * continued(SPEED, at / height);
    }

    @Override
    public double shear(double at) {
        return fidelity == Fidelity.ANALYTIC
                ? analytic.shear(at)
                : nu / (height * height) * solver.profile.slope(SPEED, Math.min(1, at / height));
    }

    @Override
    public double nuTilde(double at) {
        return fidelity == Fidelity.ANALYTIC ? analytic.nuTilde(at) : nu * continued(CHI, at / height);
    }

    /** Beyond the forcing point, along the tangent. */
    private double continued(int variable, double at) {
        Profile profile = solver.profile;
        return at <= 1 ? profile.value(variable, at) : profile.top(variable) + (at - 1) * profile.slope(variable, 1);
    }

    private boolean solves(double pressureGradient, double acceleration) {
        forcing.pressureGradient = pressureGradient;
        forcing.acceleration = acceleration;
        return solver.solve(forcing);
    }

    private void makeFirstMesh() {
        double stretch = Math.log1p((1 + forcing.yPlus) / SUBLAYER);
        for (int node = 0; node <= ELEMENTS; node++) {
            solver.profile.mesh()[node] = Math.expm1(stretch * node / ELEMENTS) / Math.expm1(stretch);
        }
        meshed = true;
        attained = 0;
    }

    /** Keeps the best mesh of a few cycles. */
    private void adapt() {
        double error = errorOf(solver);
        if (!(error > Math.max(TOLERANCE, 2 * attained))) {
            return;
        }
        Optional<LayerSolver> trial = Optional.of(solver);
        for (int cycle = 0; cycle < CYCLES && error > TOLERANCE / 2; cycle++) {
            trial = trial.flatMap(last -> Moess.cycle(last.profile, forcing, ELEMENTS));
            double trialError = trial.map(this::errorOf).orElse(error);
            if (trialError < error) {
                solver = trial.orElseThrow();
                error = trialError;
            }
        }
        attained = error;
    }

    private double errorOf(LayerSolver solved) {
        double forces = Math.abs(solved.stress()) + Math.abs(forcing.pressureGradient + forcing.acceleration / 2);
        return StressError.of(solved.profile, forcing).bound() / (1 + forces);
    }
}
