package org.stillair.cases.cut;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.graph.Graph;
import org.stillair.setup.BoundaryKind;
import org.stillair.volumes.ControlVolumes;

/** Tells each cell how wide the cells on the nearest wall are. */
final class WallWidths {
    /** Along the walls, widths may double no more often than this: a little more often than a layer's cells do. */
    private static final double DOUBLINGS = 5;

    private WallWidths() {}

    /** The width is handed outwards: a cell off the wall takes it from its neighbour that is nearest to one. */
    static double[] of(ControlVolumes volumes, List<BoundaryKind> kinds, double[] widths, double[] wallDistance) {
        BitSet onWall = new BitSet();
        for (int patch = 0; patch < kinds.size(); patch++) {
            if (kinds.get(patch) instanceof BoundaryKind.Wall) {
                Arrays.stream(volumes.patches().get(patch).volumes()).forEach(onWall::set);
            }
        }
        Graph graph = volumes.graph();
        double[] wallWidths = widths.clone();
        ramp(graph, onWall, widths, wallWidths);
        IntStream.range(0, widths.length)
                .filter(cell -> !onWall.get(cell))
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> wallDistance[cell]))
                .forEachOrdered(cell -> wallWidths[cell] = wallWidths[lowest(graph, cell, wallDistance)]);
        return wallWidths;
    }

    /** Where cells double, a forcing point that leapt to twice its height would put a spike in the friction. */
    private static void ramp(Graph graph, BitSet onWall, double[] widths, double[] ramped) {
        double growth = Math.pow(2, DOUBLINGS / onWall.cardinality());
        Deque<Integer> waiting = new ArrayDeque<>(onWall.stream().boxed().toList());
        while (!waiting.isEmpty()) {
            int cell = waiting.remove();
            for (int next : along(graph, onWall, cell)) {
                double most = Math.max(widths[next] / 2, growth * ramped[cell]);
                if (ramped[next] > most) {
                    ramped[next] = most;
                    waiting.add(next);
                }
            }
        }
    }

    /** The next cells on the wall. Where it passes through a corner of the grid, they are beyond a cell that is off it. */
    private static int[] along(Graph graph, BitSet onWall, int cell) {
        return graph.neighboursOf(cell)
                .flatMap(next -> onWall.get(next) ? IntStream.of(next) : graph.neighboursOf(next))
                .filter(onWall::get)
                .toArray();
    }

    private static int lowest(Graph graph, int cell, double[] wallDistance) {
        int lowest = cell;
        for (int k = graph.starts()[cell]; k < graph.starts()[cell + 1]; k++) {
            if (wallDistance[graph.neighbours()[k]] < wallDistance[lowest]) {
                lowest = graph.neighbours()[k];
            }
        }
        return lowest;
    }
}
