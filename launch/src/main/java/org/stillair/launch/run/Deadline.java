package org.stillair.launch.run;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A time limit, which is near once one more step might leave too little time to write the results. */
final class Deadline {
    private static final long WRITING_NANOS = TimeUnit.SECONDS.toNanos(60);

    /** Beyond this, nanoseconds would overflow. */
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    private final long end;
    private final long reserve;
    private long lastAsked;
    private long longestStep;
    private boolean asked;

    /** Times are those of {@link System#nanoTime}. */
    Deadline(long now, Duration left) {
        long nanos = (left.compareTo(FOR_EVER) < 0 ? left : FOR_EVER).toNanos();
        end = now + nanos;
        // A short job is a small one, and writes quickly.
        reserve = Math.min(WRITING_NANOS, nanos / 4);
    }

    boolean isBefore(Deadline other) {
        return end - other.end < 0;
    }

    /** To be asked after each step. */
    boolean isNear(long now) {
        if (asked) {
            longestStep = Math.max(longestStep, now - lastAsked);
        }
        asked = true;
        lastAsked = now;
        // The next step may need more Krylov steps than any before it.
        return end - now <= reserve + 2 * longestStep;
    }
}
