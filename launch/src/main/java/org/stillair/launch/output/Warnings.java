package org.stillair.launch.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stillair.results.PotentialFindings;
import org.stillair.setup.Flow;
import org.stillair.steady.Outcome;

/** Says where the equations' assumptions do not hold, so that even a converged flow is not to be trusted. */
public final class Warnings {
    /** Their name in a summary. */
    public static final String KEY = "warnings";

    private Warnings() {}

    /** Only flows with a potential have any. */
    public static List<String> of(Flow flow, Outcome outcome) {
        List<String> warnings = new ArrayList<>();
        PotentialFindings.in(outcome.memory()).ifPresent(found -> {
            if (found.hasStrongShock()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "the potential flow has a shock at Mach %.2f, too strong for the isentropic assumption, which holds"
                                + " to about %.1f: it stands too far aft, and the forces are too large. %s",
                        found.shockMach(),
                        PotentialFindings.STRONG_SHOCK,
                        flow.equations() == Flow.Equations.POTENTIAL
                                ? "Solve \"euler-potential\" or \"euler\""
                                : "Widen [euler-region], or leave it out"));
            }
            if (found.trailingEdges() == 0 && (flow.alpha() != 0 || flow.lift().isPresent())) {
                warnings.add("no trailing edge was found, so the potential flow carries no circulation. An edge must be"
                        + " a wedge of under 60 degrees, or a base of under 5% of the body's length");
            }
        });
        return warnings;
    }
}
