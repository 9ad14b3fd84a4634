package org.stillair.launch.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.stillair.mesh.Cells;

/** Orders the nodes of a 2D wall, or of a cut through a 3D one, along it, so that a table of them plots as a curve. */
public final class Contours {
    private final Map<Integer, List<Integer>> neighbours = new TreeMap<>();

    /** Every node of the lines once, in the order of their {@link #curves}. */
    static int[] walk(Cells lines) {
        Contours contours = new Contours();
        for (int line = 0; line < lines.count(); line++) {
            contours.join(lines.node(line, 0), lines.node(line, 1));
        }
        return contours.curves().stream()
                .flatMap(List::stream)
                .distinct()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public void join(int one, int other) {
        neighbours.computeIfAbsent(one, node -> new ArrayList<>()).add(other);
        neighbours.computeIfAbsent(other, node -> new ArrayList<>()).add(one);
    }

    /** Open curves from one end to the other, then closed ones, which end with their first node again. */
    public List<List<Integer>> curves() {
        List<Integer> starts = new ArrayList<>(neighbours.keySet());
        starts.sort(Comparator.comparingInt(node -> around(node).size()));
        Set<Integer> visited = new HashSet<>();
        List<List<Integer>> curves = new ArrayList<>();
        for (int start : starts) {
            if (visited.add(start)) {
                curves.add(follow(start, visited));
            }
        }
        return curves;
    }

    private List<Integer> follow(int start, Set<Integer> visited) {
        List<Integer> curve = new ArrayList<>(List.of(start));
        for (int at = 0; at < curve.size(); at++) {
            for (int next : around(curve.get(at))) {
                if (visited.add(next)) {
                    curve.add(next);
                    break;
                }
            }
        }
        if (curve.size() > 2 && around(curve.get(curve.size() - 1)).contains(start)) {
            curve.add(start);
        }
        return curve;
    }

    private List<Integer> around(int node) {
        return neighbours.getOrDefault(node, List.of());
    }
}
