package org.stillair.cases.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stillair.cases.Draft;
import org.stillair.cases.shape.Corners;
import org.stillair.cases.shape.Plane;
import org.stillair.mesh.Vector3;

/**
 * Grows the columns of all elements together, a layer at a time, along curves of equal distance from their walls and
 * wakes. A column stops where its cells are as high as wide, or where another front comes near. Its neighbours then go
 * at most one layer further, so that no thin cell shows its short side to the triangles.
 */
final class Layers {
    /** The ratio of one layer's height to the last one's, at level 1. */
    static final double GROWTH = 1.22;

    /** As in {@code Front}. */
    private static final double SMOOTHING = 0.15;

    /** The greatest ratio of a cell's height to its width. */
    private static final double TALLEST = 0.9;

    /** The greatest ratio of a cell's width to its neighbours'. */
    private static final double WIDEST = 2;

    /** The room that is left between fronts, in widths of a cell: enough for triangles without a very obtuse angle. */
    private static final double CLEARANCE = 0.35;

    private final List<Column> columns = new ArrayList<>();
    private final int[] before;
    private final int[] after;
    private final boolean[] moving;
    private final Vector3[] tips;
    private final Vector3[] headings;
    private final Vector3[] moves;

    private Layers(List<List<Column>> loops) {
        loops.forEach(columns::addAll);
        int count = columns.size();
        before = new int[count];
        after = new int[count];
        int start = 0;
        for (List<Column> loop : loops) {
            for (int k = 0; k < loop.size(); k++) {
                after[start + k] = start + (k + 1) % loop.size();
                before[after[start + k]] = start + k;
            }
            start += loop.size();
        }
        moving = new boolean[count];
        tips = columns.stream().map(column -> column.tip().at()).toArray(Vector3[]::new);
        headings = new Vector3[count];
        Arrays.setAll(headings, i -> normal(tips[before[i]], tips[i], tips[after[i]]));
        moves = new Vector3[count];
    }

    /** Adds the layers' nodes and cells to a draft. Each loop of columns has the flow on its left. */
    static void grow(List<List<Column>> loops, Draft draft) {
        Layers layers = new Layers(loops);
        for (int layer = 0; layers.reach(layer); layer++) {
            layers.advance(layer, draft);
        }
        for (int i = 0; i < layers.after.length; i++) {
            layers.columns.get(i).join(layers.columns.get(layers.after[i]), draft);
        }
    }

    private boolean reach(int layer) {
        return columns.stream().anyMatch(column -> column.top() >= layer);
    }

    private void advance(int layer, Draft draft) {
        for (int i = 0; i < tips.length; i++) {
            moving[i] = columns.get(i).top() == layer
                    && Math.min(
                                    columns.get(before[i]).top(),
                                    columns.get(after[i]).top())
                            >= layer
                    && !tips[before[i]].equals(tips[after[i]])
                    && step(i) < TALLEST * width(i)
                    && !tears(i);
        }
        propose();
        boolean settled = false;
        while (!settled) {
            settled = !withdrawClashes();
        }
        for (int i = 0; i < tips.length; i++) {
            if (moving[i]) {
                tips[i] = tips[i].plus(moves[i]);
                headings[i] = moves[i].unit();
                columns.get(i).add(Node.in(draft, tips[i]));
            }
        }
    }

    /** Moves along the normals, smoothed implicitly. The ends of a stretch of moving columns keep their headings. */
    private void propose() {
        double[] weights = new double[tips.length];
        Vector3[] pushes = new Vector3[tips.length];
        double stiffest = 0;
        for (int i = 0; i < tips.length; i++) {
            moves[i] = moving[i] ? headings[i].times(step(i)) : Vector3.ZERO;
            if (moving[i] && moving[before[i]] && moving[after[i]]) {
                double height = height(i);
                Vector3 behind = atHeight(before[i], height);
                Vector3 ahead = atHeight(after[i], height);
                double turn = Plane.turn(behind, tips[i], ahead);
                double mitre = 1 / Math.max(turn > 0 ? 0.5 : 0.8, Math.cos(turn / 2));
                double hollow = Math.max(0, turn);
                weights[i] = (SMOOTHING * height / width(i) + hollow * hollow) * step(i) / width(i);
                Vector3 bend = behind.plus(ahead).minus(tips[i].times(2));
                moves[i] = normal(behind, tips[i], ahead).times(mitre * step(i));
                pushes[i] = moves[i].plus(bend.times(weights[i]));
                stiffest = Math.max(stiffest, weights[i]);
            }
        }
        for (int sweep = 0; sweep < 3 + 8 * stiffest; sweep++) {
            Vector3[] last = moves.clone();
            for (int i = 0; i < tips.length; i++) {
                if (weights[i] > 0) {
                    Vector3 beside = last[before[i]].plus(last[after[i]]);
                    moves[i] = pushes[i].plus(beside.times(weights[i])).times(1 / (1 + 2 * weights[i]));
                }
            }
        }
    }

    /** Stops the columns whose moves would fold a cell or crowd a front, and says whether there were any. */
    private boolean withdrawClashes() {
        Vector3[] next = new Vector3[tips.length];
        Arrays.setAll(next, i -> moving[i] ? tips[i].plus(moves[i]) : tips[i]);
        Segments front = new Segments(next, after);
        List<Integer> clashes = new ArrayList<>();
        for (int i = 0; i < tips.length; i++) {
            if (moving[i]) {
                double room = Math.max(CLEARANCE * width(i), 0.7 * step(i));
                if (folds(before[i], next)
                        || folds(i, next)
                        || front.isCrossed(before[i])
                        || front.isCrossed(i)
                        || front.blocks(i, moves[i].unit(), room)) {
                    clashes.add(i);
                }
            }
        }
        clashes.forEach(i -> moving[i] = false);
        return !clashes.isEmpty();
    }

    /** Whether the new cell between a column and the next is other than convex. */
    private boolean folds(int i, Vector3[] next) {
        List<Vector3> cell = new ArrayList<>(List.of(tips[i], tips[after[i]]));
        for (int column : new int[] {after[i], i}) {
            if (moving[column]) {
                cell.add(next[column]);
            }
        }
        for (int corner = 0; corner < cell.size(); corner++) {
            if (!(Corners.turn(cell, corner) < 0)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the front has stretched on both sides of a column far more than beyond, as it does round a corner. */
    private boolean tears(int i) {
        double beyond = Plane.distance(tips[before[before[i]]], tips[before[i]])
                + Plane.distance(tips[after[i]], tips[after[after[i]]]);
        return width(i) > WIDEST * beyond / 2;
    }

    private double step(int i) {
        return columns.get(i).height(columns.get(i).top() + 1) - height(i);
    }

    private double width(int i) {
        return (Plane.distance(tips[before[i]], tips[i]) + Plane.distance(tips[i], tips[after[i]])) / 2;
    }

    private double height(int i) {
        return columns.get(i).height(columns.get(i).top());
    }

    /** Where a column passes a given distance from its root. A layer itself slopes wherever the columns' scales differ. */
    private Vector3 atHeight(int i, double height) {
        return tips[i].plus(headings[i].times(height - height(i)));
    }

    private static Vector3 normal(Vector3 behind, Vector3 at, Vector3 ahead) {
        return Plane.leftOf(at.minus(behind))
                .plus(Plane.leftOf(ahead.minus(at)))
                .unit();
    }
}
