package org.stillair.launch.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DeadlineTest {
    private static final long SECOND = 1_000_000_000L;

    @Property
    void aRunOfEvenStepsStopsWithAMinuteToSpareAndNotMuchMore(
            @ForAll long start,
            @ForAll @IntRange(min = 1, max = 600) int step,
            @ForAll @IntRange(min = 3600, max = 86_400) int limit) {
        Deadline deadline = new Deadline(start, Duration.ofSeconds(limit));
        long seconds = step;
        while (!deadline.isNear(start + seconds * SECOND)) {
            seconds += step;
        }

        assertThat(limit - seconds).isBetween(60L + step, 60L + 2 * step);
    }
}
