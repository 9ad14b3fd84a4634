package org.stillair.steady;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How a solve begins from the solution of a problem near its own. */
public final class WarmStart {
    private WarmStart() {}

    /** The {@link Outcome#memory} to begin with, given that of the solution. The residual keeps its scales. */
    public static Map<String, Double> after(Map<String, Double> solved) {
        Map<String, Double> memory = new TreeMap<>(solved);
        // The time that one flow has reached is not another's.
        memory.keySet().removeAll(List.of(TimeSpan.TIME, TimeSpan.LAST_STEP));
        Controller.nearSolution().remember(memory);
        return memory;
    }
}
