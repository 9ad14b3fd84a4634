package org.stillair.launch.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stillair.mesh.CellEdge;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;

/** Compares the cells on the walls with the boundary layer of a flat plate that is as long as the body. */
final class FirstCells {
    /** The edge of the viscous sublayer, in wall units. Without a wall model the first node must lie within it. */
    private static final double SUBLAYER = 5;

    /** A laminar layer, whose thickness is 5 L / sqrt(Re) by Blasius, needs at least so many cells. */
    private static final double LAMINAR_CELLS = 5;

    private FirstCells() {}

    /** With a wall model it may lie well within the logarithmic layer, and should be near its start. */
    private static final double LOG_LAYER = 1000;

    private static final double MODELLED_AIM = 50;

    static Optional<String> find(Surface surface, Flow flow) {
        BitSet wall = surface.nodes(BoundaryKind.Wall.class);
        if (!flow.viscous() || wall.isEmpty()) {
            return Optional.empty();
        }
        Vector3 extent = surface.body().extent();
        double length = extent.x() > 0 ? extent.x() : extent.length();
        double reynolds = flow.unitReynolds() * length;
        // White's power law for the skin friction at the end of a turbulent plate.
        double wallUnit = 1 / (flow.unitReynolds() * Math.sqrt(0.027 / Math.pow(reynolds, 1.0 / 7) / 2));
        boolean modelled = flow.wall().modelled();
        double most = flow.turbulent()
                ? (modelled ? LOG_LAYER : SUBLAYER) * wallUnit
                : 5 * length / Math.sqrt(reynolds) / LAMINAR_CELLS;
        double[] heights = heights(surface, wall);
        List<Integer> thick = wall.stream()
                .filter(node -> Double.isFinite(heights[node]) && heights[node] > most)
                .boxed()
                .toList();
        return thick.stream()
                .max(Comparator.comparingDouble(node -> heights[node]))
                .map(worst -> {
                    String wallUnits =
                            flow.turbulent() ? " (y+ near " + Surface.rounded(heights[worst] / wallUnit) + ")" : "";
                    return "the first cell is too thick for this Reynolds number at " + thick.size() + " of "
                            + wall.cardinality() + " wall nodes: " + Surface.rounded(heights[worst]) + " at "
                            + surface.place(worst) + wallUnits + "; aim for "
                            + Surface.rounded(
                                    flow.turbulent() ? (modelled ? MODELLED_AIM : 1) * wallUnit : most / LAMINAR_CELLS);
                });
    }

    /** For each wall node, the least wall distance among its neighbours that are off the wall. */
    private static double[] heights(Surface surface, BitSet wall) {
        double[] distances = surface.wallDistances();
        double[] heights = new double[distances.length];
        Arrays.fill(heights, Double.POSITIVE_INFINITY);
        Cells cells = surface.mesh().cells();
        for (int cell = 0; cell < cells.count(); cell++) {
            for (CellEdge edge : CellEdge.of(cells.types()[cell])) {
                int from = cells.node(cell, edge.from());
                int to = cells.node(cell, edge.to());
                if (wall.get(from) != wall.get(to)) {
                    int foot = wall.get(from) ? from : to;
                    heights[foot] = Math.min(heights[foot], distances[from] + distances[to]);
                }
            }
        }
        return heights;
    }
}
