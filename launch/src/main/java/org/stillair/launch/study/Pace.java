package org.stillair.launch.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Estimates the time that a sweep has left from its latest points: the first is slow, and so are those near stall. */
final class Pace {
    private static final int POINTS = 3;

    private final Deque<Long> ends = new ArrayDeque<>(List.of(System.nanoTime()));

    /** Notes that a point has ended. */
    void lap() {
        ends.addLast(System.nanoTime());
        if (ends.size() > POINTS + 1) {
            ends.removeFirst();
        }
    }

    /** The end of a line of progress. */
    String timeLeft(int points) {
        double each = 1e-9 * (ends.getLast() - ends.getFirst()) / (ends.size() - 1);
        return points == 0 ? "" : "; about " + spoken(points * each) + " left";
    }

    static String spoken(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
