package org.stillair.cases.structured;

import org.stillair.cases.Conditions;
import org.stillair.cases.Draft;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Levels;
import org.stillair.cases.shape.Surfaces;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;

/** Closes a C-grid along its wake: by joining the cut's two sides, or behind a blunt base by a strip of cells. */
final class AirfoilMesher {
    private static final CGrid.Size LEVEL_ONE = new CGrid.Size(72, 32, 72);

    private final double level;
    private final Outline outline;
    private final CGrid.Size size;
    private final CGrid grid;
    private final Draft draft;
    private final Draft.Boundary wall;
    private final Draft.Boundary farField;
    private final int last;
    private final int[][] nodes;

    AirfoilMesher(Airfoil airfoil, Conditions conditions) {
        level = airfoil.level();
        outline = new Outline(Surfaces.of(airfoil.section()), airfoil.section().name());
        size = LEVEL_ONE.atLevel(level);
        grid = new CGrid(outline, size, conditions.wallScale(1), Airfoil.FAR_FIELD);
        draft = new Draft(airfoil.section().name(), 2);
        wall = draft.boundary("airfoil", new BoundaryKind.Wall());
        farField = draft.boundary("farfield", new BoundaryKind.FarField());
        last = 2 * size.nose();
        nodes = new int[last + 1][size.layers() + 1];
    }

    GeneratedMesh mesh() {
        for (int i = 0; i <= last; i++) {
            for (int j = 0; j <= size.layers(); j++) {
                boolean onCut = j == 0 && last - i <= size.wake() && !outline.blunt();
                nodes[i][j] = onCut ? nodes[last - i][0] : draft.addNode(grid.node(i, j));
            }
        }
        draft.addBlock(nodes);
        wall.addLine(size.wake(), last - size.wake(), i -> nodes[i][0]);
        farField.addLine(0, size.layers(), j -> nodes[0][j]);
        farField.addLine(0, last, i -> nodes[i][size.layers()]);
        farField.addLine(0, size.layers(), j -> nodes[last][j]);
        if (outline.blunt()) {
            fillWake();
        }
        return draft.finish();
    }

    /** The strip's cells match those of the shear layer on either side, and grow towards its middle as fast. */
    private void fillWake() {
        double base = grid.node(last - size.wake(), 0)
                .minus(grid.node(size.wake(), 0))
                .length();
        int across = Levels.cells(2 * (int) Math.ceil(4 * Math.log1p(base / 2 / grid.wakeScale(0))), level);
        int[][] strip = new int[size.wake() + 1][across + 1];
        for (int k = 0; k <= size.wake(); k++) {
            int i = size.wake() - k;
            Vector3 below = grid.node(i, 0);
            Vector3 above = grid.node(last - i, 0);
            double scale = grid.wakeScale(k) / above.minus(below).length();
            double[] fractions =
                    Spacing.evenIn(t -> Spacing.towards(0, scale, t) + Spacing.towards(1, scale, t), 1, across);
            strip[k][0] = nodes[i][0];
            for (int m = 1; m < across; m++) {
                strip[k][m] = draft.addNode(below.towards(above, fractions[m]));
            }
            strip[k][across] = nodes[last - i][0];
        }
        draft.addBlock(strip);
        wall.addLine(0, across, m -> strip[0][m]);
        farField.addLine(0, across, m -> strip[size.wake()][m]);
    }
}
