package org.stillair.cases.structured;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.stillair.cases.Conditions;
import org.stillair.cases.Draft;
import org.stillair.cases.GeneratedMesh;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;

/**
 * A structured grid between a floor and a flat top, with the boundaries "wall", "symmetry", "top", "inlet" and "outlet".
 * The floor is a wall from x = 0 to {@code wallEnd}, and a symmetry plane elsewhere.
 *
 * @param floor the floor's height at each x
 * @param height the top's y
 * @param top what the top is
 */
record Channel(String name, DoubleUnaryOperator floor, double wallEnd, double height, BoundaryKind top) {
    /** Grid lines leave the floor at right angles, and are upright again a few times this far above it. */
    private static final double LEAN_HEIGHT = 0.1;

    /** Away from the wall there is no boundary layer, and the layers fan out at this slope. */
    private static final double FAN = 0.005;

    /** Stations along x, from distances ahead of the wall, along it and behind it, each of which start with 0. */
    static double[] join(double[] upstream, double[] wall, double[] downstream) {
        int before = upstream.length - 1;
        double[] stations = new double[before + wall.length + downstream.length - 1];
        Arrays.setAll(stations, i -> {
            int behind = i - before - wall.length + 1;
            return i < before
                    ? -upstream[before - i]
                    : behind <= 0 ? wall[i - before] : wall[wall.length - 1] + downstream[behind];
        });
        return stations;
    }

    /** The mesh with a grid line at each of the stations, among which are both ends of the wall. */
    GeneratedMesh mesh(double[] stations, int layers, Conditions conditions) {
        Draft draft = new Draft(name, 2);
        int last = stations.length - 1;
        double[] heights = Spacing.growing(height, conditions.wallScale(wallEnd) / 2, Double.POSITIVE_INFINITY, layers);
        int[][] nodes = new int[last + 1][];
        for (int i = 0; i <= last; i++) {
            double x = stations[i];
            double offWall = Math.max(0, Math.max(-x, x - wallEnd));
            nodes[i] = Arrays.stream(Spacing.relaxed(heights, FAN * offWall * offWall / (offWall + 1)))
                    .mapToInt(distance -> draft.addNode(above(x, distance)))
                    .toArray();
        }
        draft.addBlock(nodes);
        Draft.Boundary wall = draft.boundary("wall", new BoundaryKind.Wall());
        Draft.Boundary symmetry = draft.boundary("symmetry", new BoundaryKind.Symmetry());
        for (int i = 0; i < last; i++) {
            Draft.Boundary owner = stations[i] >= 0 && stations[i] < wallEnd ? wall : symmetry;
            owner.addFace(nodes[i][0], nodes[i + 1][0]);
        }
        draft.boundary("top", top).addLine(0, last, i -> nodes[i][layers]);
        draft.boundary("inlet", conditions.inflow()).addLine(0, layers, j -> nodes[0][j]);
        draft.boundary("outlet", new BoundaryKind.Outflow(1)).addLine(0, layers, j -> nodes[last][j]);
        return draft.finish();
    }

    private Vector3 above(double x, double distance) {
        double step = 1e-6;
        double slope = (floor.applyAsDouble(x + step) - floor.applyAsDouble(x - step)) / (2 * step);
        double lean = slope * distance * Math.exp(-distance / LEAN_HEIGHT);
        return new Vector3(x - lean, distance + floor.applyAsDouble(x) * (1 - distance / height), 0);
    }
}
