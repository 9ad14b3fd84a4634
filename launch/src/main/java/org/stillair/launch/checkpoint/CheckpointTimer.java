package org.stillair.launch.checkpoint;

import java.time.Duration;
import java.util.Optional;

/** Says when a solve is due for a checkpoint. Times are in seconds, on any one clock. */
public final class CheckpointTimer {
    private static final double USUAL_INTERVAL = 60;

    /** Unless the user sets the interval, a slow disk gets checkpoints so seldom that they take this share of the time. */
    private static final double GREATEST_SHARE = 0.02;

    private final Optional<Duration> interval;
    private double due;

    public CheckpointTimer(Optional<Duration> interval, double now) {
        this.interval = interval;
        written(now, now);
    }

    public boolean isDue(double now) {
        return now >= due;
    }

    public void written(double began, double ended) {
        double usual = Math.max(USUAL_INTERVAL, (ended - began) / GREATEST_SHARE);
        due = ended + (interval.isPresent() ? 1e-3 * interval.get().toMillis() : usual);
    }
}
