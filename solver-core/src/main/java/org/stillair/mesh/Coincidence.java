package org.stillair.mesh;

import java.util.Arrays;
import java.util.List;

/**
 * Finds the nodes that lie in one place, through a k-d tree. How near that is depends on the cells round each node,
 * since one mesh may have edges a billion times as long as others.
 */
public final class Coincidence {
    /** The fraction of a node's shortest edge within which another node coincides with it. */
    private static final double NEAR = 0.01;

    /** The length, relative to a cell's longest edge, below which an edge has collapsed to a point. */
    private static final double COLLAPSED = 1e-11;

    private static final int LEAF = 8;

    private final double[] points;
    private final double[] reach;
    private final int[] tree;
    private final byte[] axes;
    private final int[] leaders;

    private Coincidence(double[] points, Cells cells, int[] nodes) {
        this.points = points;
        reach = reaches(points, cells);
        tree = nodes.clone();
        axes = new byte[nodes.length];
        leaders = new int[points.length / 3];
        Arrays.fill(leaders, -1);
        split(0, tree.length);
    }

    /** For each of the given nodes the first of them that lies in its place, often itself; -1 for all other nodes. */
    public static int[] leaders(double[] points, Cells cells, int[] nodes) {
        Coincidence search = new Coincidence(points, cells, nodes);
        for (int node : nodes) {
            if (search.leaders[node] < 0) {
                search.leaders[node] = node;
                search.gather(node, 0, nodes.length);
            }
        }
        return search.leaders;
    }

    private static double[] reaches(double[] points, Cells cells) {
        double[] reach = new double[points.length / 3];
        double[] lengths = new double[2 * CellType.MOST_FACES];
        for (int cell = 0; cell < cells.count(); cell++) {
            List<CellEdge> edges = CellEdge.of(cells.types()[cell]);
            double longest = 0;
            for (int k = 0; k < edges.size(); k++) {
                CellEdge edge = edges.get(k);
                lengths[k] = distance(points, cells.node(cell, edge.from()), cells.node(cell, edge.to()));
                longest = Math.max(longest, lengths[k]);
            }
            for (int k = 0; k < edges.size(); k++) {
                if (lengths[k] > COLLAPSED * longest) {
                    shorten(reach, cells.node(cell, edges.get(k).from()), NEAR * lengths[k]);
                    shorten(reach, cells.node(cell, edges.get(k).to()), NEAR * lengths[k]);
                }
            }
        }
        return reach;
    }

    private static void shorten(double[] reach, int node, double length) {
        reach[node] = reach[node] == 0 ? length : Math.min(reach[node], length);
    }

    private static double distance(double[] points, int one, int other) {
        return Vector3.at(points, one).minus(Vector3.at(points, other)).length();
    }

    private void gather(int leader, int from, int to) {
        if (to - from <= LEAF) {
            for (int at = from; at < to; at++) {
                offer(leader, tree[at]);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double beyond = points[3 * leader + axes[middle]] - coordinate(middle, axes[middle]);
        offer(leader, tree[middle]);
        if (beyond <= reach[leader]) {
            gather(leader, from, middle);
        }
        if (-beyond <= reach[leader]) {
            gather(leader, middle + 1, to);
        }
    }

    private void offer(int leader, int node) {
        if (leaders[node] < 0 && distance(points, leader, node) <= Math.min(reach[leader], reach[node])) {
            leaders[node] = leader;
        }
    }

    private void split(int from, int to) {
        if (to - from > LEAF) {
            Vector3 extent =
                    Box.around(points, Arrays.copyOfRange(tree, from, to)).extent();
            int wider = extent.x() >= extent.y() ? 0 : 1;
            int middle = (from + to) >>> 1;
            axes[middle] = (byte) (extent.component(wider) >= extent.z() ? wider : 2);
            select(from, to - 1, middle, axes[middle]);
            split(from, middle);
            split(middle + 1, to);
        }
    }

    /** Hoare's selection. Grids are full of patterns, so a hash picks each pivot. */
    private void select(int first, int last, int rank, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = coordinate(low + Math.floorMod((31 * low + high) * 0x9e3779b9, high - low + 1), axis);
            int up = low;
            int down = high;
            while (up <= down) {
                while (coordinate(up, axis) < pivot) {
                    up++;
                }
                while (coordinate(down, axis) > pivot) {
                    down--;
                }
                if (up <= down) {
                    int node = tree[up];
                    tree[up++] = tree[down];
                    tree[down--] = node;
                }
            }
            low = down < rank ? up : low;
            high = rank < up ? down : high;
        }
    }

    private double coordinate(int at, int axis) {
        return points[3 * tree[at] + axis];
    }
}
