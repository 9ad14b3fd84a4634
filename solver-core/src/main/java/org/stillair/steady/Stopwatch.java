package org.stillair.steady;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Shares out a solve's time among its phases. Time goes to the innermost phase that is running. */
public final class Stopwatch {
    /** What the time is spent on. */
    public enum Phase {
        RESIDUAL,
        JACOBIAN,
        FACTORIZATION,
        PRECONDITIONER,
        KRYLOV,
        OTHER
    }

    private final Map<Phase, Long> nanoseconds = new EnumMap<>(Phase.class);
    private Phase running = Phase.OTHER;
    private long since = System.nanoTime();
    private long fastestResidual = Long.MAX_VALUE;

    public void time(Phase phase, Runnable work) {
        time(phase, () -> {
            work.run();
            return phase;
        });
    }

    public <T> T time(Phase phase, Supplier<T> work) {
        Phase outer = running;
        switchTo(phase);
        T result = work.get();
        long spent = switchTo(outer);
        if (phase == Phase.RESIDUAL) {
            fastestResidual = Math.min(fastestResidual, Math.max(spent, 1));
        }
        return result;
    }

    public Map<String, Double> seconds() {
        switchTo(running);
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (Phase phase : Phase.values()) {
            seconds.put(phase.name().toLowerCase(Locale.ROOT), 1e-9 * nanoseconds.getOrDefault(phase, 0L));
        }
        return seconds;
    }

    /** The time so far over that of the fastest residual. The mean would count the JIT compiler's warm-up, and flatter. */
    public double workUnits() {
        switchTo(running);
        return nanoseconds.values().stream().mapToDouble(Long::doubleValue).sum() / fastestResidual;
    }

    private long switchTo(Phase phase) {
        long now = System.nanoTime();
        long spent = now - since;
        nanoseconds.merge(running, spent, Long::sum);
        running = phase;
        since = now;
        return spent;
    }
}
