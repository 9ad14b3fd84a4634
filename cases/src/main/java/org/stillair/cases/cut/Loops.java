package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Strings the edges of a part of the fluid into polygons. A cell that a thin body splits has more than one. */
final class Loops {
    private Loops() {}

    static List<List<Edge>> of(List<Edge> part) {
        Map<Spot, List<Edge>> leaving = new LinkedHashMap<>();
        part.forEach(edge ->
                leaving.computeIfAbsent(edge.from(), spot -> new ArrayList<>()).add(edge));
        List<List<Edge>> loops = new ArrayList<>();
        for (List<Edge> starts : leaving.values()) {
            while (!starts.isEmpty()) {
                loops.add(follow(starts.get(0), leaving));
            }
        }
        return loops;
    }

    /** Where polygons touch, the sharpest turn to the left keeps to the same one. */
    private static List<Edge> follow(Edge first, Map<Spot, List<Edge>> leaving) {
        List<Edge> loop = new ArrayList<>();
        Edge edge = first;
        do {
            Edge last = edge;
            loop.add(last);
            List<Edge> choices = Objects.requireNonNull(leaving.get(last.to()));
            edge = Collections.max(choices, Comparator.comparingDouble(next -> turn(last, next)));
            choices.remove(edge);
        } while (!edge.equals(first));
        return loop;
    }

    /** To turn right back is to go round a body of no thickness, and so to the right. */
    private static double turn(Edge edge, Edge next) {
        double cross = (double) edge.run(0) * next.run(1) - (double) edge.run(1) * next.run(0);
        double dot = (double) edge.run(0) * next.run(0) + (double) edge.run(1) * next.run(1);
        return cross == 0 && dot < 0 ? -Math.PI : Math.atan2(cross, dot);
    }
}
