package org.stillair.potential;

import java.util.BitSet;
import org.stillair.graph.Graph;
import org.stillair.potential.terrain.Terrain;

/**
 * Area vectors that make the mass balance on stretched triangles and tetrahedra that of linear finite elements.
 *
 * <p>In a stretched simplex the median dual's faces lie almost along their edges, and carry large fluxes that must cancel.
 * The element's own stiffness gives each edge an area along itself instead. The exchange leaves every volume closed
 * simplex by simplex, so all other cells can keep the median dual.
 *
 * <p>Control volumes know no cells. A simplex is a set of mutual neighbours that no other edge of theirs runs into.
 */
final class GalerkinAreas {
    /** The round-off in a barycentric coordinate. */
    private static final double NOISE = 1e-9;

    /** A simplex is stretched if its longest edge is this many times its least height. No regular mesh has this ratio. */
    private static final double STRETCH = 4.3;

    private final Graph graph;
    private final BitSet carried;
    private final double[] centers;
    private final double[] areas;
    private final int dimension;
    private final int[] corners;

    /** For each corner but the last, and each volume that is its neighbour, one more than the face between them. */
    private final int[][] facesTo;

    /** Of the simplex in hand: the edges from its first corner, and the gradient of each corner's shape function. */
    private final double[][] edges = {new double[3], new double[3], {0, 0, 1}};

    private final double[][] gradients = new double[4][3];

    private GalerkinAreas(Terrain terrain, BitSet carried) {
        this.carried = carried;
        graph = terrain.graph();
        centers = terrain.volumes().centers();
        areas = terrain.volumes().faces().areas().clone();
        dimension = terrain.volumes().dimension();
        corners = new int[dimension + 1];
        facesTo = new int[dimension][terrain.count()];
    }

    /** The area vector of each face, with the stretched simplices exchanged whose corners are all {@code carried}. */
    static double[] of(Terrain terrain, BitSet carried) {
        GalerkinAreas found = new GalerkinAreas(terrain, carried);
        carried.stream().forEach(volume -> found.extend(0, volume));
        return found.areas;
    }

    /** Takes a volume as the next corner, and goes through the simplices whose further corners have higher numbers. */
    private void extend(int corner, int volume) {
        corners[corner] = volume;
        if (corner == dimension) {
            exchange();
            return;
        }
        int first = graph.starts()[volume];
        int end = graph.starts()[volume + 1];
        for (int k = first; k < end; k++) {
            facesTo[corner][graph.neighbours()[k]] = graph.edges()[k] + 1;
        }
        for (int k = first; k < end; k++) {
            int next = graph.neighbours()[k];
            boolean joined = next > volume && carried.get(next);
            for (int earlier = 0; joined && earlier < corner; earlier++) {
                joined = facesTo[earlier][next] > 0;
            }
            if (joined) {
                extend(corner + 1, next);
            }
        }
        for (int k = first; k < end; k++) {
            facesTo[corner][graph.neighbours()[k]] = 0;
        }
    }

    private void exchange() {
        double size = measure();
        if (!(size > 0) || !isStretched() || isPierced()) {
            return;
        }
        for (int one = 0; one < dimension; one++) {
            for (int other = one + 1; other <= dimension; other++) {
                double[] from = gradients[one];
                double[] to = gradients[other];
                double stiffness = -size * (from[0] * to[0] + from[1] * to[1] + from[2] * to[2]);
                int at = 3 * (facesTo[one][corners[other]] - 1);
                for (int d = 0; d < 3; d++) {
                    double edge = centers[3 * corners[other] + d] - centers[3 * corners[one] + d];
                    areas[at + d] += stiffness * edge - size * (to[d] - from[d]) / (dimension + 1);
                }
            }
        }
    }

    /** Sets the gradients, and returns the simplex's volume, or zero if it is flat. */
    private double measure() {
        for (int at = 0; at < 3 * dimension; at++) {
            edges[at / 3][at % 3] = centers[3 * corners[1 + at / 3] + at % 3] - centers[3 * corners[0] + at % 3];
        }
        for (int k = 0; k < 3; k++) {
            double[] a = edges[(k + 1) % 3];
            double[] b = edges[(k + 2) % 3];
            for (int d = 0; d < 3; d++) {
                gradients[k + 1][d] = a[(d + 1) % 3] * b[(d + 2) % 3] - a[(d + 2) % 3] * b[(d + 1) % 3];
            }
        }
        double determinant = 0;
        double terms = 0;
        for (int d = 0; d < 3; d++) {
            determinant += edges[0][d] * gradients[1][d];
            terms += Math.abs(edges[0][d] * gradients[1][d]);
        }
        for (int d = 0; d < 3; d++) {
            gradients[0][d] = 0;
            for (int corner = 1; corner <= dimension; corner++) {
                gradients[corner][d] /= determinant;
                gradients[0][d] -= gradients[corner][d];
            }
        }
        return Math.abs(determinant) > NOISE * terms ? Math.abs(determinant) / (dimension == 2 ? 2 : 6) : 0;
    }

    private boolean isStretched() {
        double longest = 0;
        double steepest = 0;
        for (int one = 0; one <= dimension; one++) {
            steepest = Math.max(steepest, Velocities.squared(gradients[one], 0));
            for (int other = 0; other < one; other++) {
                double squared = 0;
                for (int d = 0; d < 3; d++) {
                    double offset = centers[3 * corners[one] + d] - centers[3 * corners[other] + d];
                    squared += offset * offset;
                }
                longest = Math.max(longest, squared);
            }
        }
        return longest * steepest > STRETCH * STRETCH;
    }

    private boolean isPierced() {
        for (int corner = 0; corner <= dimension; corner++) {
            for (int k = graph.starts()[corners[corner]]; k < graph.starts()[corners[corner] + 1]; k++) {
                if (runsInside(corner, graph.neighbours()[k])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the edge from a corner to a volume that is none begins within the simplex, or on one of its sides. */
    private boolean runsInside(int corner, int volume) {
        double x = centers[3 * volume] - centers[3 * corners[corner]];
        double y = centers[3 * volume + 1] - centers[3 * corners[corner] + 1];
        double z = centers[3 * volume + 2] - centers[3 * corners[corner] + 2];
        boolean inside = true;
        for (int other = 0; other <= dimension; other++) {
            double[] gradient = gradients[other];
            double share = gradient[0] * x + gradient[1] * y + gradient[2] * z;
            inside &= other == corner || (volume != corners[other] && share > -NOISE);
        }
        return inside;
    }
}
