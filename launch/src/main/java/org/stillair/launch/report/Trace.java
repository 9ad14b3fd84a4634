package org.stillair.launch.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A stretch of one wall, in 2D or on a cut through a 3D wall.
 *
 * @param boundary the wall's place among the case's boundaries
 */
record Trace(int boundary, Side side, List<Sample> samples) {
    /** A closed curve is split at its ends along x. An open one has no sides. */
    enum Side {
        UPPER,
        LOWER,
        NONE
    }

    /**
     * The values at one place on a wall.
     *
     * @param height along the lift axis
     * @param cf the size of the skin friction, negative where it points upstream
     */
    record Sample(double x, double height, double cp, double cf) {
        Sample attached() {
            return new Sample(x, height, cp, Math.abs(cf));
        }

        Sample toward(Sample other, double part) {
            return new Sample(
                    x + part * (other.x - x),
                    height + part * (other.height - height),
                    cp + part * (other.cp - cp),
                    cf + part * (other.cf - cf));
        }
    }

    /** The two sides of a curve that ends where it starts, or else the curve as it is. */
    static List<Trace> of(int boundary, List<Sample> curve) {
        int count = curve.size() - 1;
        if (count < 3 || !curve.get(0).equals(curve.get(count))) {
            return List.of(new Trace(boundary, Side.NONE, curve));
        }
        Comparator<Sample> alongX = Comparator.comparingDouble(Sample::x);
        List<Sample> loop = new ArrayList<>(curve.subList(0, count));
        Collections.rotate(loop, -loop.indexOf(Collections.min(loop, alongX)));
        int tail = loop.indexOf(Collections.max(loop, alongX));
        turnRoundNose(loop, tail);
        loop.add(loop.get(0));
        double area = 0;
        for (int k = 0; k < count; k++) {
            Sample from = loop.get(k);
            Sample to = loop.get(k + 1);
            area += (to.x() - from.x()) * (to.height() + from.height()) / 2;
        }
        // Going clockwise from the nose, which makes this area positive, the upper side comes first.
        return List.of(
                new Trace(boundary, area > 0 ? Side.UPPER : Side.LOWER, loop.subList(0, tail + 1)),
                new Trace(boundary, area > 0 ? Side.LOWER : Side.UPPER, loop.subList(tail, count + 1)));
    }

    /** Between the stagnation point and the nose, attached flow runs upstream, and its friction counts as positive. */
    private static void turnRoundNose(List<Sample> loop, int tail) {
        int stagnation = loop.indexOf(Collections.max(loop, Comparator.comparingDouble(Sample::cp)));
        if (2 * loop.get(stagnation).x() < loop.get(0).x() + loop.get(tail).x()) {
            List<Sample> stretch =
                    stagnation < tail ? loop.subList(0, stagnation + 1) : loop.subList(stagnation, loop.size());
            stretch.replaceAll(Sample::attached);
            loop.set(0, loop.get(0).attached());
        }
    }

    double[] values(ToDoubleFunction<Sample> quantity) {
        return samples.stream().mapToDouble(quantity).toArray();
    }
}
