package org.stillair.results;

import java.util.Map;
import java.util.Optional;

/**
 * What a potential or a coupled solve found besides the flow. It travels in the solver's memory.
 *
 * @param trailingEdges how many shed a wake
 * @param shockMach the Mach number ahead of the potential flow's strongest shock, square to it; below one with none
 * @param eulerVolumes how many volumes the Euler equations were solved on
 */
public record PotentialFindings(int trailingEdges, double shockMach, long eulerVolumes) {
    /** Beyond this Mach number a shock loses over 2% of the total pressure, of which an isentropic one loses none. */
    public static final double STRONG_SHOCK = 1.3;

    private static final String TRAILING_EDGES = "trailing-edges";
    private static final String SHOCK_MACH = "shock-mach";
    private static final String EULER_VOLUMES = "euler-volumes";

    /** Empty if the memory is that of other equations. */
    public static Optional<PotentialFindings> in(Map<String, Double> memory) {
        return Optional.ofNullable(memory.get(SHOCK_MACH))
                .map(mach -> new PotentialFindings(
                        memory.getOrDefault(TRAILING_EDGES, 0.0).intValue(),
                        mach,
                        memory.getOrDefault(EULER_VOLUMES, 0.0).longValue()));
    }

    public Map<String, Double> toMemory() {
        return Map.of(
                TRAILING_EDGES, (double) trailingEdges, SHOCK_MACH, shockMach, EULER_VOLUMES, (double) eulerVolumes);
    }

    public boolean hasStrongShock() {
        return shockMach > STRONG_SHOCK;
    }
}
