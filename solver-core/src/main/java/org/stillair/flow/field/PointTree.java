package org.stillair.flow.field;

import java.util.Arrays;
import java.util.Comparator;

/** A k-d tree that finds the nearest of a set of points; of several equally near, the first. */
final class PointTree {
    private final double[][] points;

    /** The points of a subtree are a range of this, with its root in the middle. */
    private final int[] order;

    private final int[] axes;

    private int nearest;
    private double leastSquare;

    PointTree(double[][] points) {
        this.points = points;
        axes = new int[points.length];
        Integer[] sorted = new Integer[points.length];
        Arrays.setAll(sorted, point -> point);
        split(sorted, 0, points.length);
        order = Arrays.stream(sorted).mapToInt(point -> point).toArray();
    }

    int nearest(double[] target) {
        nearest = -1;
        leastSquare = Double.POSITIVE_INFINITY;
        search(target, 0, points.length, new double[3]);
        return nearest;
    }

    private void split(Integer[] sorted, int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            int axis = longestAxis(sorted, from, to);
            axes[middle] = axis;
            Arrays.sort(sorted, from, to, Comparator.comparingDouble(point -> points[point][axis]));
            split(sorted, from, middle);
            split(sorted, middle + 1, to);
        }
    }

    private int longestAxis(Integer[] sorted, int from, int to) {
        double[] extents = new double[3];
        Arrays.setAll(extents, axis -> {
            var range = Arrays.stream(sorted, from, to)
                    .mapToDouble(point -> points[point][axis])
                    .summaryStatistics();
            return range.getMax() - range.getMin();
        });
        int longer = extents[1] > extents[0] ? 1 : 0;
        return extents[2] > extents[longer] ? 2 : longer;
    }

    /** Searches a subtree that is at least {@code gaps} away from the target along each axis. */
    private void search(double[] target, int from, int to, double[] gaps) {
        if (from == to || square(gaps[0], gaps[1], gaps[2]) > leastSquare) {
            return;
        }
        int middle = (from + to) >>> 1;
        double[] root = points[order[middle]];
        double square = square(target[0] - root[0], target[1] - root[1], target[2] - root[2]);
        if (square < leastSquare || (square == leastSquare && order[middle] < nearest)) {
            nearest = order[middle];
            leastSquare = square;
        }
        int axis = axes[middle];
        boolean below = target[axis] < root[axis];
        search(target, below ? from : middle + 1, below ? middle : to, gaps);
        double gap = gaps[axis];
        gaps[axis] = target[axis] - root[axis];
        search(target, below ? middle + 1 : from, below ? to : middle, gaps);
        gaps[axis] = gap;
    }

    private static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
