package org.stillair.cases.structured;

import java.util.Arrays;
import java.util.List;
import org.stillair.cases.Conditions;
import org.stillair.cases.Draft;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Levels;
import org.stillair.cases.MeshRecipe;
import org.stillair.cases.shape.Section;
import org.stillair.cases.shape.Surfaces;
import org.stillair.input.InputException;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;

/**
 * The upper half of a symmetric airfoil on the floor of a box, extruded along y and filled with tetrahedra. Its
 * boundaries are "airfoil", "symmetry" and "farfield". Level 0 has 121 by 6 by 35 nodes.
 */
public record HalfAirfoil(Section section, double level) implements MeshRecipe {
    private static final double SPAN = 0.2;

    /** From the airfoil to the far field, in chords. */
    private static final double REACH = 10;

    /** Round the nose, grid lines leave the floor leaning upstream. That fades within this distance. */
    private static final double LEAN_REACH = 0.1;

    /** The orders in which a walk across a brick may take the axes, as bits of its corners: one tetrahedron each. */
    private static final List<List<Integer>> WALKS =
            List.of(List.of(1, 2), List.of(1, 4), List.of(2, 1), List.of(2, 4), List.of(4, 1), List.of(4, 2));

    public HalfAirfoil {
        Levels.SPATIAL.require(level);
    }

    @Override
    public HalfAirfoil atLevel(double other) {
        return new HalfAirfoil(section, other);
    }

    @Override
    public GeneratedMesh generate(Conditions conditions) {
        int beyond = Levels.cells(60, level);
        int along = Levels.cells(120, level);
        Vector3[] floor = floor(beyond, along);
        double[] heights =
                Spacing.growing(REACH, conditions.wallScale(1), Double.POSITIVE_INFINITY, Levels.cells(68, level));
        int strips = Levels.cells(10, level);
        Draft draft = new Draft(section.name(), 3);
        int[][][] nodes = new int[floor.length][strips + 1][heights.length];
        for (int i = 0; i < floor.length; i++) {
            for (int j = 0; j <= strips; j++) {
                for (int k = 0; k < heights.length; k++) {
                    double lean = heights[k] * Math.exp(-(floor[i].length() + heights[k]) / LEAN_REACH);
                    // Lines fan out to an even spacing at the top, or the nose's cells would be needles all the way up.
                    double top = (2 * REACH + 1) * i / (floor.length - 1) - REACH;
                    double x = floor[i].x() + (top - floor[i].x()) * heights[k] / REACH - lean;
                    double z = heights[k] + floor[i].y() * (1 - heights[k] / REACH);
                    nodes[i][j][k] = draft.addNode(new Vector3(x, SPAN * j / strips, z));
                }
            }
        }
        Draft.Boundary airfoil = draft.boundary("airfoil", new BoundaryKind.Wall());
        Draft.Boundary symmetry = draft.boundary("symmetry", new BoundaryKind.Symmetry());
        Draft.Boundary farField = draft.boundary("farfield", new BoundaryKind.FarField());
        for (int i = 1; i < floor.length; i++) {
            for (int j = 1; j <= strips; j++) {
                for (int k = 1; k < heights.length; k++) {
                    int[] brick = brick(nodes, i, j, k);
                    WALKS.forEach(walk -> draft.addCell(
                            CellType.TETRAHEDRON,
                            brick[0],
                            brick[walk.get(0)],
                            brick[walk.get(0) | walk.get(1)],
                            brick[7]));
                    addSides(brick, 1, i == 1, i == floor.length - 1, farField, farField);
                    addSides(brick, 2, j == 1, j == strips, symmetry, symmetry);
                    boolean onAirfoil = i > beyond && i <= beyond + along;
                    addSides(brick, 4, k == 1, k == heights.length - 1, onAirfoil ? airfoil : symmetry, farField);
                }
            }
        }
        return draft.finish();
    }

    /** The floor's nodes from upstream to downstream, in the section's own plane. */
    private Vector3[] floor(int beyond, int along) {
        Vector3[] outline = new Outline(Surfaces.of(section).closed(), section.name()).nodes(along);
        for (int k = 0; k <= along; k++) {
            if (Math.abs(outline[along + k].y() + outline[along - k].y()) > 1e-4) {
                throw new InputException(section.name(), "half an airfoil needs a symmetric section, such as naca0012");
            }
        }
        double[] ahead = Spacing.growing(REACH, 0.01, Double.POSITIVE_INFINITY, beyond);
        double[] behind = Spacing.growing(REACH, 0.02, Double.POSITIVE_INFINITY, beyond);
        Vector3[] floor = new Vector3[2 * beyond + along + 1];
        Arrays.setAll(floor, i -> {
            if (i <= beyond) {
                return new Vector3(-ahead[beyond - i], 0, 0);
            }
            return i < beyond + along ? outline[along + i - beyond] : new Vector3(1 + behind[i - beyond - along], 0, 0);
        });
        return floor;
    }

    /** The corners of the brick below a node, numbered by a bit for each axis. */
    private static int[] brick(int[][][] nodes, int i, int j, int k) {
        int[] corners = new int[8];
        Arrays.setAll(corners, at -> nodes[i - 1 + (at & 1)][j - 1 + (at >> 1 & 1)][k - 1 + (at >> 2)]);
        return corners;
    }

    /** Adds those of a brick's two sides across an axis that are on the boundary. */
    private static void addSides(
            int[] brick, int axis, boolean first, boolean last, Draft.Boundary before, Draft.Boundary after) {
        for (int other = 1; other < 8; other *= 2) {
            if (other != axis && first) {
                before.addFace(brick[0], brick[other], brick[7 - axis]);
            }
            if (other != axis && last) {
                after.addFace(brick[axis], brick[axis | other], brick[7]);
            }
        }
    }
}
