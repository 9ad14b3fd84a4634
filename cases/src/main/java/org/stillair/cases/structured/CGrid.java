package org.stillair.cases.structured;

import org.stillair.cases.Levels;
import org.stillair.mesh.Vector3;

/**
 * A structured grid that wraps round a section of chord 1. Its index i runs upstream below the wake, round the nose and
 * downstream above the wake; j runs outwards. Behind a blunt trailing edge it leaves a strip for its user to fill.
 */
final class CGrid {
    /** Beyond this many chords from the section the flow is smooth, and the spacing grows faster. */
    private static final double NEAR_FIELD = 2;

    /** Continues the surface's spacing at the trailing edge. */
    private static final double WAKE_SCALE = 0.012;

    /** The length over which the wake cut turns from the trailing edge's bisector to the x axis. */
    private static final double WAKE_BEND = 0.5;

    /** The slope at which the layers fan out along the wake, which widens anyway. Parallel ones would be needles. */
    private static final double WAKE_FAN = 0.08;

    /** Roughly how many times the spacing grows by e from the wall to the far field. */
    private static final double GROWTH = 14;

    private final Size size;
    private final double wallScale;
    private final double[] wake;
    private final Vector3[][] nodes;

    /**
     * The numbers of cells.
     *
     * @param side along each surface
     * @param wake along each side of the wake
     * @param layers from the wall to the far field
     */
    record Size(int side, int wake, int layers) {
        /** The size at a level, if this is the size at level 1. */
        Size atLevel(double level) {
            return new Size(Levels.cells(side, level), Levels.cells(wake, level), Levels.cells(layers, level));
        }

        /** The index i of the line that leaves the nose. */
        int nose() {
            return wake + side;
        }
    }

    /** A grid that reaches {@code farField} chords, with a {@code Conditions#wallScale} in chords. */
    CGrid(Outline outline, Size size, double wallScale, double farField) {
        this.size = size;
        this.wallScale = wallScale;
        wake = Spacing.growing(farField, WAKE_SCALE, NEAR_FIELD, size.wake);
        Vector3[] curve = wallAndCut(outline);
        // Smoothing holds the front back where it is convex.
        double reach = 1.15 * farField;
        nodes = Front.march(curve, size.layers, (i, steps) -> {
            double[] heights = Spacing.growing(reach, innerScale(curve, i), NEAR_FIELD, steps);
            return Spacing.relaxed(heights, fan(Math.max(0, Math.abs(i - size.nose()) - size.side)));
        });
    }

    Vector3 node(int i, int j) {
        return nodes[i][j];
    }

    /** The wall scale at the {@code k}-th station behind the trailing edge. */
    double wakeScale(int k) {
        return wallScale + fan(k) / GROWTH;
    }

    private double fan(int k) {
        return WAKE_FAN * wake[k] * wake[k] / (wake[k] + 0.1);
    }

    /** The boundary layer is thinnest, and the flow turns fastest, at the nose. */
    private double innerScale(Vector3[] curve, int i) {
        double aft = 1 - Math.min(1, curve[i].minus(curve[size.nose()]).length());
        return wallScale * (1 - 0.6 * Math.pow(aft, 4));
    }

    private Vector3[] wallAndCut(Outline outline) {
        Vector3[] wall = outline.nodes(size.side);
        Vector3[] curve = new Vector3[2 * size.nose() + 1];
        System.arraycopy(wall, 0, curve, size.wake, wall.length);
        for (int k = 1; k <= size.wake; k++) {
            double rise = -outline.wakeSlope() * WAKE_BEND * Math.expm1(-wake[k] / WAKE_BEND);
            double widening = outline.blunt() ? wakeScale(k) - wallScale : 0;
            curve[size.wake - k] = wall[0].plus(new Vector3(wake[k], rise - widening, 0));
            curve[size.nose() + size.side + k] = wall[wall.length - 1].plus(new Vector3(wake[k], rise + widening, 0));
        }
        return curve;
    }
}
