package org.stillair.cases.cut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Cuts a part of the fluid in two along a grid line. A part is any set of edges of which as many leave each spot as
 * reach it. Both halves are such sets again, and are closed by the same open edges in opposite directions. So areas
 * add up and cells close by construction, however the outline meets the line.
 */
final class Knife {
    private final List<Edge> outline = new ArrayList<>();
    private final List<Edge> sides = new ArrayList<>();

    /** What lies below and above a line. */
    record Halves(List<Edge> low, List<Edge> high) {}

    Knife(CutDomain region, Lattice lattice) {
        for (Side side : region.sides()) {
            Edge edge = new Edge(lattice.nearest(side.from()), lattice.nearest(side.to()), sides.size());
            sides.add(edge);
            if (!edge.from().equals(edge.to())) {
                outline.add(edge);
            }
        }
    }

    /** The whole region. */
    List<Edge> outline() {
        return outline;
    }

    /** The whole side that an edge is a part of. */
    Edge sideOf(Edge edge) {
        return edge.open() ? edge : sides.get(edge.side());
    }

    /** Cuts along the line on which one coordinate is {@code at}. */
    Halves cut(List<Edge> part, int axis, long at) {
        Halves halves = new Halves(new ArrayList<>(), new ArrayList<>());
        for (Edge edge : part) {
            int from = Long.compare(edge.from().along(axis), at);
            int to = Long.compare(edge.to().along(axis), at);
            if (from * to < 0) {
                Spot crossing = crossing(edge, axis, at);
                (from < 0 ? halves.low : halves.high).add(new Edge(edge.from(), crossing, edge.side()));
                (to < 0 ? halves.low : halves.high).add(new Edge(crossing, edge.to(), edge.side()));
            } else {
                // An edge on the line itself goes with its fluid.
                boolean low = (from == 0 && to == 0) ? (edge.run(1 - axis) > 0) == (axis == 0) : from + to < 0;
                (low ? halves.low : halves.high).add(edge);
            }
        }
        close(halves.low, axis, at);
        close(halves.high, axis, at);
        return halves;
    }

    /** Found exactly and from the whole side, so that crossings keep their order however thin a body is. */
    private Spot crossing(Edge edge, int axis, long at) {
        Edge side = sideOf(edge);
        int other = 1 - axis;
        BigInteger rise = BigInteger.valueOf(side.run(other))
                .multiply(BigInteger.valueOf((at - side.from().along(axis)) * Long.signum(side.run(axis))));
        BigInteger run = BigInteger.valueOf(Math.abs(side.run(axis)));
        long floor = rise.subtract(rise.mod(run)).divide(run).longValueExact();
        long across = Lattice.attracted(side.from().along(other) + floor);
        long least = Math.min(edge.from().along(other), edge.to().along(other));
        return Spot.on(axis, at, Math.max(least, Math.min(least + Math.abs(edge.run(other)), across)));
    }

    /** Adds open edges along the line, from where edges end on it to where others start. */
    private static void close(List<Edge> half, int axis, long at) {
        SortedMap<Long, Integer> arrivals = new TreeMap<>();
        for (Edge edge : half) {
            if (edge.to().along(axis) == at) {
                arrivals.merge(edge.to().along(1 - axis), 1, Integer::sum);
            }
            if (edge.from().along(axis) == at) {
                arrivals.merge(edge.from().along(1 - axis), -1, Integer::sum);
            }
        }
        int rising = 0;
        long last = 0;
        for (Map.Entry<Long, Integer> arrival : arrivals.entrySet()) {
            Spot lower = Spot.on(axis, at, last);
            Spot upper = Spot.on(axis, at, arrival.getKey());
            for (int k = 0; k < Math.abs(rising); k++) {
                half.add(rising > 0 ? new Edge(lower, upper, Edge.OPEN) : new Edge(upper, lower, Edge.OPEN));
            }
            rising += arrival.getValue();
            last = arrival.getKey();
        }
    }
}
