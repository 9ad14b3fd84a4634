package org.stillair.launch.study;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stillair.launch.option.NumberList;

/** One point of a polar. The Mach number of incompressible flow is zero. */
public record Condition(double mach, double alpha) {
    /**
     * In the order of solving: Mach numbers upwards, and at each from the angle nearest to zero, where a cold start is
     * surest, up to the greatest and then down to the least. Stall is so approached from attached flow on both sides.
     */
    public static List<Condition> sweep(List<Double> machs, List<Double> alphas) {
        double mildest = Collections.min(alphas, Comparator.comparingDouble(Math::abs));
        List<Double> outwards = Stream.concat(
                        alphas.stream().filter(alpha -> alpha >= mildest).sorted(),
                        alphas.stream().filter(alpha -> alpha < mildest).sorted(Comparator.reverseOrder()))
                .toList();
        return machs.stream()
                .sorted()
                .flatMap(mach -> outwards.stream().map(alpha -> new Condition(mach, alpha)))
                .toList();
    }

    /** The ends of a sweep, in words. */
    static String span(Collection<Condition> points) {
        String alphas = "alpha " + span(points, Condition::alpha);
        return (points.iterator().next().mach > 0 ? "Mach " + span(points, Condition::mach) : "incompressible") + ", "
                + alphas;
    }

    private static String span(Collection<Condition> points, ToDoubleFunction<Condition> value) {
        DoubleSummaryStatistics all = points.stream().mapToDouble(value).summaryStatistics();
        return NumberList.plain(all.getMin())
                + (all.getMax() > all.getMin() ? " to " + NumberList.plain(all.getMax()) : "");
    }

    String[] overrides() {
        return mach > 0
                ? new String[] {"flow.mach=" + mach, "flow.alpha=" + alpha}
                : new String[] {"flow.alpha=" + alpha};
    }

    /** Where its run is, in the folder of a polar. */
    Path folderIn(Path polar) {
        return polar.resolve("mach" + NumberList.plain(mach) + "_alpha" + NumberList.plain(alpha));
    }

    String describe() {
        return (mach > 0 ? "Mach " + NumberList.plain(mach) + ", " : "") + "alpha " + NumberList.plain(alpha);
    }
}
