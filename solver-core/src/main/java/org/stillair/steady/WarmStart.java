package org.stillair.steady;

import java.util.Map;
import java.util.TreeMap;

/** How a solve begins from the solution of a problem near its own. */
public final class WarmStart {
    private WarmStart() {}

    /** The {@link Outcome#memory} to begin with, given that of the solution. The residual keeps its scales. */
    public static Map<String, Double> after(Map<String, Double> solved) {
        Map<String, Double> memory = new TreeMap<>(solved);
        Controller.nearSolution().remember(memory);
        return memory;
    }
}
