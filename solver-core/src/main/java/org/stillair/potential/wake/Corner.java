package org.stillair.potential.wake;

import static org.stillair.physics.Vectors.dot;
import static org.stillair.physics.Vectors.plus;
import static org.stillair.potential.terrain.Terrain.unit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stillair.physics.Vectors;
import org.stillair.potential.terrain.Terrain;

/**
 * A node where the flow would leave a wall: on a sharp trailing edge, or on one edge of a blunt one's base.
 *
 * @param id its number in the whole mesh
 * @param body the label of the walls that it is on
 * @param across the unit normal of the plane that the flow leaves along; at a base, it points into the flow
 * @param aft the direction in that plane that leads away from the wall
 * @param barrier the normal, out of the flow, of a further boundary that lies across the edge; zero with none
 */
record Corner(int id, int body, boolean sharp, double[] position, double[] across, double[] aft, double[] barrier) {
    /** How many numbers one is sent as. */
    static final int WIDTH = 15;

    /** Two sides face each other where the cosine between their normals is below this: a wedge of under 60°. */
    static final double OPPOSED = -0.5;

    /** An edge trails if the way off it is within this cosine of x, which allows a sweep of some 70°. */
    private static final double TRAILING = 0.3;

    /** Directions count as being at right angles up to this cosine. */
    private static final double SQUARE = 0.6;

    /** The corner at an owned volume, if it is one. {@code normals} are those of all its boundary faces. */
    static Optional<Corner> at(Terrain terrain, int volume, int body, List<double[]> normals, double[] up) {
        Optional<double[]> bisecting = bisectingNormal(terrain.sides(volume));
        return bisecting.or(() -> besideBase(terrain.sides(volume), up)).flatMap(across -> {
            double[] aft = bisecting.isPresent() ? awayFromWall(terrain, volume, across) : alongX(across);
            double[] barrier = normals.stream()
                    .filter(normal -> Math.abs(dot(normal, across)) < SQUARE && Math.abs(normal[0]) < SQUARE)
                    .findFirst()
                    .orElse(new double[3]);
            // In a notch, the flow lies upstream of the crease and nowhere else.
            boolean convex = terrain.neighbours(volume)
                    .anyMatch(other ->
                            dot(unit(terrain.edge(volume, other)), aft) > 0 && terrain.sides(other).length == 0);
            int id = terrain.part().globalIds()[volume];
            return aft[0] > TRAILING && (convex || bisecting.isEmpty())
                    ? Optional.of(
                            new Corner(id, body, bisecting.isPresent(), terrain.position(volume), across, aft, barrier))
                    : Optional.empty();
        });
    }

    /** The normal of the plane between two sides that meet in a sharp edge, if any do. */
    static Optional<double[]> bisectingNormal(double[][] sides) {
        for (int one = 0; one < sides.length; one++) {
            for (int other = 0; other < one; other++) {
                if (dot(sides[one], sides[other]) < OPPOSED) {
                    return Optional.of(unit(plus(sides[one], -1, sides[other])));
                }
            }
        }
        return Optional.empty();
    }

    /** Of a side that meets a base, which faces downstream, the normal into the flow. At a square tip it is the wing's. */
    private static Optional<double[]> besideBase(double[][] sides, double[] up) {
        return Arrays.stream(sides)
                .min((one, other) -> Double.compare(one[0], other[0]))
                .filter(base -> base[0] < -TRAILING)
                .flatMap(base -> Arrays.stream(sides)
                        .filter(side -> Math.abs(dot(side, base)) < SQUARE)
                        .max(Comparator.comparingDouble(side -> Math.abs(dot(side, up)))))
                .map(side -> Vectors.scaled(-1, side));
    }

    /** The sides' normals cannot tell this at a cusp, where they cancel. */
    private static double[] awayFromWall(Terrain terrain, int volume, double[] across) {
        double[] sum = terrain.neighbours(volume)
                .filter(other -> bisectingNormal(terrain.sides(other)).isEmpty()
                        && Arrays.stream(terrain.sides(other)).anyMatch(side -> Math.abs(dot(side, across)) > SQUARE))
                .mapToObj(other -> unit(terrain.edge(other, volume)))
                .reduce(new double[3], (one, other) -> plus(one, 1, other));
        return unit(plus(sum, -dot(sum, across), across));
    }

    private static double[] alongX(double[] across) {
        return unit(plus(new double[] {1, 0, 0}, -across[0], across));
    }

    double[] pack() {
        return Stream.of(new double[] {id, body, sharp ? 1 : 0}, position, across, aft, barrier)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    static Corner unpack(double[] row) {
        return new Corner(
                (int) row[0],
                (int) row[1],
                row[2] > 0,
                Vectors.at(row, 3),
                Vectors.at(row, 6),
                Vectors.at(row, 9),
                Vectors.at(row, 12));
    }
}
