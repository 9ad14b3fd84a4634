package org.stillair.launch.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CourseTest {
    @Property(tries = 20)
    void aLongHistoryIsThinnedButKeepsItsEndsAndExtremes(
            @ForAll @IntRange(min = 1, max = 20_000) int steps, @ForAll long seed) {
        double[] values = new Random(seed).doubles(steps).toArray();

        int[] rows = Course.outline(values);

        assertThat(rows).isSorted().startsWith(0).endsWith(steps - 1).hasSizeBetween(Math.min(steps, 300), 1202);
        assertThat(Arrays.stream(rows).mapToDouble(row -> values[row]))
                .contains(
                        Arrays.stream(values).min().orElseThrow(),
                        Arrays.stream(values).max().orElseThrow());
    }
}
