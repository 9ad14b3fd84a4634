package org.stillair.physics.wall;

import static org.stillair.physics.wall.Profile.CHI;
import static org.stillair.physics.wall.Profile.SPEED;
import static org.stillair.physics.wall.Profile.VARIABLES;

/**
 * Solves the {@link LayerEquations} on one mesh, again and again and without allocating. The outer solver differences
 * the answers, so they are converged to round-off. Most calls differ little from the last, and cost two residuals.
 */
final class LayerSolver {
    /** Steps are measured relative to the values. After one this small, what is left is round-off. */
    private static final double TOLERANCE = 1e-11;

    /** Old factors serve while each step is this much smaller than the last. */
    private static final double CONTRACTION = 0.01;

    private static final double LARGEST_STEP = 0.5;
    private static final int NEWTON_STEPS = 15;
    private static final int PSEUDO_STEPS = 80;

    /** The pseudo-time term, as a share of the diagonal: where it starts, and where Newton's method takes over. */
    private static final double FIRST_DAMPING = 0.01;

    private static final double LEAST_DAMPING = 1e-5;

    final Profile profile;
    private final LayerEquations equations;
    private final double[] values;
    private final double[] step;
    private boolean factored;
    private double stress;

    LayerSolver(Profile profile) {
        this.profile = profile;
        equations = new LayerEquations(profile);
        values = profile.values();
        step = new double[values.length];
    }

    /** The stress on the wall, after a solve that succeeded. */
    double stress() {
        return stress;
    }

    /** Solves from the profile as it is, or failing that from the law of the wall. */
    boolean solve(Forcing forcing) {
        equations.drive(forcing);
        double speedChange = forcing.speed - profile.top(SPEED);
        double chiChange = forcing.chi - profile.top(CHI);
        for (int node = 0; node < profile.nodes(); node++) {
            values[VARIABLES * node + SPEED] += speedChange * profile.height(node);
            values[VARIABLES * node + CHI] += chiChange * profile.height(node);
        }
        return newton() || restart(forcing);
    }

    private boolean restart(Forcing forcing) {
        for (int node = 0; node < profile.nodes(); node++) {
            values[VARIABLES * node + SPEED] = forcing.speed * forcing.activation(profile.height(node));
            values[VARIABLES * node + CHI] = forcing.chi * profile.height(node);
        }
        double damping = FIRST_DAMPING;
        for (int iteration = 0; iteration < PSEUDO_STEPS; iteration++) {
            factor(damping);
            double size = findStep();
            if (!Double.isFinite(size)) {
                return false;
            }
            advance(Math.min(1, LARGEST_STEP / size));
            damping *= size > 2 * LARGEST_STEP ? 4 : size > LARGEST_STEP ? 1 : 0.25;
            if (damping < LEAST_DAMPING && size < CONTRACTION) {
                return newton();
            }
        }
        return false;
    }

    private boolean newton() {
        double last = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < NEWTON_STEPS; iteration++) {
            if (factored) {
                equations.evaluate(false);
            } else {
                factor(0);
            }
            double size = findStep();
            if (!(size < LARGEST_STEP)) {
                break;
            }
            advance(1);
            if (size < TOLERANCE) {
                stress = -equations.residual[SPEED];
                for (int k = 0; k < profile.start(1) + VARIABLES; k++) {
                    stress += equations.jacobian.get(SPEED, k) * step[k];
                }
                return true;
            }
            factored = size < CONTRACTION * Math.min(1, last);
            last = size;
        }
        factored = false;
        return false;
    }

    private void factor(double damping) {
        equations.evaluate(true);
        for (int k = 0; k < values.length; k++) {
            equations.jacobian.add(k, k, damping * Math.abs(equations.jacobian.get(k, k)));
        }
        equations.jacobian.factor();
        factored = damping == 0;
    }

    /** Finds the step, and returns its size. */
    private double findStep() {
        System.arraycopy(equations.residual, 0, step, 0, step.length);
        equations.jacobian.solve(step);
        double speed = 0;
        double speedStep = 0;
        double chiStep = 0;
        for (int k = 0; k < values.length; k += VARIABLES) {
            speed = Math.max(speed, Math.abs(values[k + SPEED]));
            speedStep = Math.max(speedStep, Math.abs(step[k + SPEED]));
            chiStep = Math.max(chiStep, Math.abs(step[k + CHI]) / (1 + Math.abs(values[k + CHI])));
        }
        return Math.max(chiStep, speedStep / (1 + speed));
    }

    private void advance(double share) {
        for (int k = 0; k < values.length; k++) {
            values[k] -= share * step[k];
        }
    }
}
