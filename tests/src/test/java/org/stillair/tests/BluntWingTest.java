package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Reference;

/** The potential flow round a plank between tunnel walls, whose blunt trailing edge ends in corners of three sides. */
class BluntWingTest {
    private static final double[] X = {-9, -3, -1, -0.3, -0.08, 0, 0.08, 0.25, 0.5, 0.75, 0.92, 1, 1.08, 1.3, 2, 4, 10};
    private static final double[] Y = {-9, -3, -1, -0.3, -0.1, -0.02, 0, 0.02, 0.1, 0.3, 1, 3, 9};

    @Test
    void itLiftsAlikeWhicheverAxisPointsUp() {
        Mesh yUp = Meshes.extruded(plank(), 1);
        double[] turned = yUp.points().clone();
        for (int at = 0; at < turned.length; at += 3) {
            turned[at + 1] = -yUp.points()[at + 2];
            turned[at + 2] = yUp.points()[at + 1];
        }
        Mesh zUp = new Mesh(3, turned, yUp.cells(), yUp.boundaries());

        double lift = lift(zUp, Reference.Axis.Z);

        assertThat(lift).as("thin-airfoil theory").isCloseTo(2 * Math.PI * Math.toRadians(4), withinPercentage(25));
        assertThat(lift(yUp, Reference.Axis.Y)).isCloseTo(lift, withinPercentage(1e-4));
    }

    private static double lift(Mesh mesh, Reference.Axis up) {
        FlowCase flat = Joukowski.flow(Flow.Equations.POTENTIAL, 0.01, 4, Optional.empty());
        List<BoundaryKind> kinds =
                List.of(new BoundaryKind.Wall(), new BoundaryKind.FarField(), new BoundaryKind.SlipWall());
        Reference reference = new Reference(1, 1, new double[3], up);
        return Spread.of(mesh, new FlowCase(flat.flow(), kinds, reference, flat.scheme(), Optional.empty()), 1)
                .converged()
                .lift();
    }

    private static Mesh plank() {
        MeshBuilder builder = new MeshBuilder("plank", 2);
        builder.addBoundary("wall");
        for (double y : Y) {
            for (double x : X) {
                builder.addNode(x, y, 0);
            }
        }
        int[][] steps = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
        for (int j = 0; j + 1 < Y.length; j++) {
            for (int i = 0; i + 1 < X.length; i++) {
                if (boundaryOf(i, j).isEmpty()) {
                    int first = j * X.length + i;
                    int[] corners = {first, first + 1, first + 1 + X.length, first + X.length};
                    builder.addCell(CellType.QUADRILATERAL, corners);
                    for (int side = 0; side < 4; side++) {
                        int[] ends = {corners[side], corners[(side + 1) % 4]};
                        boundaryOf(i + steps[side][0], j + steps[side][1])
                                .ifPresent(name -> builder.addFace(name, CellType.LINE, ends));
                    }
                }
            }
        }
        return builder.build();
    }

    /** The boundary that a cell of the grid lies behind; none if it is in the flow. */
    private static Optional<String> boundaryOf(int i, int j) {
        if (i < 0 || j < 0 || i + 1 >= X.length || j + 1 >= Y.length) {
            return Optional.of("far");
        }
        boolean inside = X[i] >= 0 && X[i + 1] <= 1 && Y[j] >= -0.02 && Y[j + 1] <= 0.02;
        return inside ? Optional.of("wall") : Optional.empty();
    }
}
