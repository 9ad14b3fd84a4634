package org.stillair.launch.output;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The time since the command began, split into phases that follow one another. */
public final class Timeline {
    private final long start = System.nanoTime();
    private final Map<String, Double> phases = new LinkedHashMap<>();
    private double lastLap;

    public double seconds() {
        return 1e-9 * (System.nanoTime() - start);
    }

    /** Charges the time since the previous lap to a phase, and returns the time since the start. */
    public double lap(String phase) {
        double now = seconds();
        phases.merge(phase, now - lastLap, Double::sum);
        lastLap = now;
        return now;
    }

    public Map<String, Double> phases() {
        return Collections.unmodifiableMap(phases);
    }
}
