package org.stillair.api;

import java.util.List;
import java.util.Map;
import org.stillair.PublicApi;
import org.stillair.results.Coefficients;
import org.stillair.results.Forces;
import org.stillair.steady.Outcome;

/** What one solve found. It does not change when its simulation goes on. */
@PublicApi
public final class Solution {
    private final Outcome outcome;
    private final double alpha;
    private final Forces forces;
    private final List<String> warnings;

    Solution(Outcome outcome, double alpha, Forces forces, List<String> warnings) {
        this.outcome = outcome;
        this.alpha = alpha;
        this.forces = forces;
        this.warnings = List.copyOf(warnings);
    }

    /** Whether the residual met the case's tolerance. Only then are there forces to read. */
    public boolean converged() {
        return status() == Outcome.Status.CONVERGED;
    }

    public Outcome.Status status() {
        return outcome.status();
    }

    public double residual() {
        return outcome.residual();
    }

    /** The nonlinear steps of this solve alone. */
    public int steps() {
        return outcome.iterations();
    }

    /** The angle of attack in degrees: the one asked for, or the one found for the case's lift. */
    public double alpha() {
        return alpha;
    }

    /**
     * The coefficients, summed over the walls.
     *
     * @throws IllegalStateException if the solve has not converged, so that an optimiser cannot take them for good
     */
    public Coefficients forces() {
        return trusted().total();
    }

    /**
     * The coefficients of each wall, by its name.
     *
     * @throws IllegalStateException if the solve has not converged
     */
    public Map<String, Coefficients> forcesByWall() {
        return trusted().walls();
    }

    /** Why even a converged flow may be wrong, such as a shock too strong for a potential, in the command's own words. */
    public List<String> warnings() {
        return warnings;
    }

    private Forces trusted() {
        if (!converged()) {
            throw new IllegalStateException(
                    "the solve at " + alpha + " degrees ended as " + status() + ", with a residual of " + residual());
        }
        return forces;
    }
}
