package org.stillair.potential;

import static org.stillair.physics.Vectors.dot;
import static org.stillair.physics.Vectors.length;
import static org.stillair.physics.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.stillair.graph.Graph;
import org.stillair.physics.Vectors;
import org.stillair.potential.terrain.Terrain;
import org.stillair.reconstruction.Mirrors;
import org.stillair.reconstruction.Stencils;
import org.stillair.setup.BoundaryKind;

/**
 * Least-squares gradients of a potential, which run along walls and symmetry planes. On a wall they are fitted to the
 * wall's own nodes: those off it lie all to one side, and would leave the speed, and so the pressure, first order.
 */
final class WallStencils {
    /** The weight of a neighbour off the wall, which counts only in a direction that those on it do not span. */
    private static final double OFF_WALL = 1e-6;

    /** The sine of the angle below which a wall lies in a symmetry plane. */
    private static final double DISTINCT = 0.25;

    /** An edge whose sine to the wall is above this runs through the flow, to some other wall. */
    private static final double STEEP = 0.6;

    private WallStencils() {}

    /** Fits the stencils of the owned volumes and the halo's first layer. Fails on all ranks or on none. */
    static Stencils fit(Terrain terrain) {
        Graph graph = terrain.graph();
        int complete = terrain.part().complete();
        Mirrors mirrors =
                new Mirrors(terrain.volumes(), terrain.patches(BoundaryKind.Symmetry.class::isInstance), List.of());
        var fitted = Stencils.fit(terrain.volumes(), graph, complete, mirrors, Stencils.Weighting.INVERSE_DISTANCE);
        if (terrain.ranks().max(fitted.isEmpty() ? 1 : 0) > 0) {
            throw new IllegalStateException("the neighbours of a volume do not span the space");
        }
        double[] weights = fitted.orElseThrow().weights();
        for (int volume = 0; volume < complete; volume++) {
            double[][] sides = terrain.sides(volume);
            if (sides.length == 1 || (sides.length == 2 && dot(sides[0], sides[1]) < -0.5)) {
                double[] normal = sides.length == 1 ? sides[0] : Terrain.unit(plus(sides[0], -1, sides[1]));
                alongWall(terrain, volume, normal, barred(mirrors, volume, normal, terrain), weights);
            } else if (mirrors.normals(volume).length > 0) {
                for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
                    System.arraycopy(mirrors.alongPlanes(Vectors.at(weights, 3 * k), volume), 0, weights, 3 * k, 3);
                }
            }
        }
        return new Stencils(graph, weights);
    }

    /** The orthonormal directions in which a wall's node has no velocity. */
    private static List<double[]> barred(Mirrors mirrors, int volume, double[] normal, Terrain terrain) {
        List<double[]> barred = new ArrayList<>(Arrays.asList(mirrors.normals(volume)));
        double[] rest = mirrors.alongPlanes(normal, volume);
        if (length(rest) > DISTINCT) {
            barred.add(Terrain.unit(rest));
        }
        if (terrain.volumes().dimension() == 2) {
            barred.add(new double[] {0, 0, 1});
        }
        return barred;
    }

    private static void alongWall(Terrain terrain, int volume, double[] normal, List<double[]> barred, double[] all) {
        int[] others = terrain.neighbours(volume).toArray();
        double[][] rows = new double[others.length][];
        DMatrixRMaj inverse = new DMatrixRMaj(3, 3);
        barred.forEach(direction -> addOuter(direction, direction, inverse));
        for (int k = 0; k < others.length; k++) {
            double[] edge = terrain.edge(volume, others[k]);
            boolean onWall = terrain.sides(others[k]).length > 0 && Math.abs(dot(edge, normal)) < STEEP * length(edge);
            double[] along = edge;
            for (double[] direction : barred) {
                along = plus(along, -dot(along, direction), direction);
            }
            rows[k] = Vectors.scaled((onWall ? 1 : OFF_WALL) / dot(edge, edge), along);
            addOuter(rows[k], along, inverse);
        }
        CommonOps_DDRM.invert(inverse);
        int first = terrain.graph().starts()[volume];
        for (int k = 0; k < others.length; k++) {
            for (int d = 0; d < 3; d++) {
                all[3 * (first + k) + d] = dot(rows[k], inverse.data, 3 * d);
            }
        }
    }

    private static void addOuter(double[] a, double[] b, DMatrixRMaj sum) {
        for (int entry = 0; entry < 9; entry++) {
            sum.data[entry] += a[entry / 3] * b[entry % 3];
        }
    }
}
