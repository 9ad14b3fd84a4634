package org.stillair.flow.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.stillair.physics.Vectors;

class PointTreeTest {
    /** Whole coordinates make many ties. */
    @Property(tries = 200)
    void itFindsTheFirstOfTheNearest(@ForAll @IntRange(min = 1, max = 300) int count, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] points = new double[count][];
        Arrays.setAll(points, point -> random.ints(3, -4, 5).asDoubleStream().toArray());
        double[] target = random.ints(3, -9, 10).asDoubleStream().toArray();
        var distances = Arrays.stream(points)
                .map(point -> Vectors.length(Vectors.plus(point, -1, target)))
                .toList();

        int nearest = new PointTree(points).nearest(target);

        assertThat(nearest)
                .isEqualTo(distances.indexOf(
                        distances.stream().min(Double::compare).orElseThrow()));
    }
}
