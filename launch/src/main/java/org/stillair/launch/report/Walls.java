package org.stillair.launch.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.stillair.launch.output.Contours;
import org.stillair.launch.output.VtuGrid;
import org.stillair.launch.report.Trace.Sample;

/** The values on the walls, from {@code surface.vtu}, as curves: the walls themselves in 2D, and cuts in 3D. */
final class Walls {
    private final VtuGrid grid;
    private final int up;
    private final float[] cp;
    private final float[] cf;
    private final float[] boundary;

    /** {@code up} is the number of the lift axis. */
    Walls(VtuGrid grid, int up) {
        this.grid = grid;
        this.up = up;
        cp = grid.field("cp");
        cf = grid.field("cf");
        boundary = grid.field("boundary");
    }

    VtuGrid grid() {
        return grid;
    }

    int up() {
        return up;
    }

    /** The number of the axis that is neither x nor the lift axis. */
    int spanwise() {
        return 3 - up;
    }

    boolean areLines() {
        return grid.cornerCount(0) == 2;
    }

    Interval extent(int axis) {
        Interval extent = Interval.EMPTY;
        for (int point = 0; point < grid.pointCount(); point++) {
            extent = extent.including(grid.coordinate(point, axis));
        }
        return extent;
    }

    double greatestYPlus() {
        float greatest = 0;
        for (float yPlus : grid.field("y_plus")) {
            greatest = Math.max(greatest, yPlus);
        }
        return greatest;
    }

    /** The walls of a 2D mesh. */
    List<Trace> lines() {
        Map<Integer, Contours> contours = new TreeMap<>();
        for (int line = 0; line < grid.cellCount(); line++) {
            contoursOf(line, contours).join(grid.point(line, 0), grid.point(line, 1));
        }
        return traces(contours, this::sample);
    }

    /** Where the walls of a 3D mesh meet the plane across the span at this coordinate. */
    List<Trace> cut(double station) {
        Map<Integer, Contours> contours = new TreeMap<>();
        Map<Long, Integer> crossingOfEdge = new HashMap<>();
        List<Sample> crossings = new ArrayList<>();
        for (int face = 0; face < grid.cellCount(); face++) {
            int corners = grid.cornerCount(face);
            int entry = -1;
            for (int corner = 0; corner < corners; corner++) {
                int from = grid.point(face, corner);
                int to = grid.point(face, (corner + 1) % corners);
                double before = grid.coordinate(from, spanwise()) - station;
                double after = grid.coordinate(to, spanwise()) - station;
                // A point in the plane counts as beyond it, so that a face is always left as often as it is entered.
                if ((before < 0) != (after < 0)) {
                    long edge = (long) Math.min(from, to) << Integer.SIZE | Math.max(from, to);
                    int crossing = crossingOfEdge.computeIfAbsent(edge, unseen -> {
                        crossings.add(sample(from).toward(sample(to), before / (before - after)));
                        return crossings.size() - 1;
                    });
                    if (entry >= 0) {
                        contoursOf(face, contours).join(entry, crossing);
                    }
                    entry = entry < 0 ? crossing : -1;
                }
            }
        }
        return traces(contours, crossings::get);
    }

    private Contours contoursOf(int cell, Map<Integer, Contours> byBoundary) {
        return byBoundary.computeIfAbsent((int) boundary[grid.point(cell, 0)], unseen -> new Contours());
    }

    private Sample sample(int point) {
        double x = cf[3 * point];
        double y = cf[3 * point + 1];
        double z = cf[3 * point + 2];
        double friction = Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
        return new Sample(grid.coordinate(point, 0), grid.coordinate(point, up), cp[point], friction);
    }

    private static List<Trace> traces(Map<Integer, Contours> byBoundary, IntFunction<Sample> sample) {
        List<Trace> traces = new ArrayList<>();
        byBoundary.forEach((boundary, contours) -> {
            for (List<Integer> curve : contours.curves()) {
                traces.addAll(
                        Trace.of(boundary, curve.stream().map(sample::apply).toList()));
            }
        });
        traces.sort(Comparator.comparingInt(Trace::boundary).thenComparing(Trace::side));
        return traces;
    }
}
