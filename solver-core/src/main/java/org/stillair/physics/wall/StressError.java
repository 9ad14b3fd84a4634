package org.stillair.physics.wall;

import static org.stillair.physics.wall.Profile.SPEED;
import static org.stillair.physics.wall.Profile.VARIABLES;

import java.util.Arrays;

/**
 * The error of a solved profile's wall stress, as its residual in the space of one order more, weighted by that
 * space's adjoint (Kleb, Fidkowski and Martins 2024, equation 28).
 *
 * @param correction what the finer space would add to the stress
 * @param byElement the size of each element's share, in which the two equations do not cancel
 */
record StressError(double correction, double[] byElement) {
    static StressError of(Profile profile, Forcing forcing) {
        Profile fine = profile.in(new Basis(profile.basis().order + 1), profile.mesh());
        LayerEquations equations = new LayerEquations(fine);
        equations.drive(forcing);
        equations.evaluate(true);
        Profile adjoint = new Profile(fine.basis(), fine.mesh());
        Arrays.setAll(adjoint.values(), k -> -equations.jacobian.get(SPEED, k));
        equations.jacobian.factor();
        equations.jacobian.solveTransposed(adjoint.values());
        adjoint.values()[SPEED] = 1;
        // The residual is orthogonal to the coarse space. Without that part, the weight vanishes between elements.
        Profile coarse = adjoint.in(profile.basis(), profile.mesh()).in(fine.basis(), fine.mesh());
        double correction = 0;
        double[] byElement = new double[profile.elements()];
        for (int element = 0; element < byElement.length; element++) {
            for (int variable = 0; variable < VARIABLES; variable++) {
                double share = 0;
                for (int k = fine.start(element) + variable; k < fine.start(element + 1); k += VARIABLES) {
                    share -= (adjoint.values()[k] - coarse.values()[k]) * equations.residual[k];
                }
                correction += share;
                byElement[element] += Math.abs(share);
            }
        }
        return new StressError(correction, byElement);
    }

    double bound() {
        return Arrays.stream(byElement).sum();
    }
}
