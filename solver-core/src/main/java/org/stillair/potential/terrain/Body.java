package org.stillair.potential.terrain;

import java.util.Arrays;
import org.stillair.physics.Vectors;
import org.stillair.setup.BoundaryKind;

/**
 * The walls taken together.
 *
 * @param center their centroid, where the far field's vortex stands
 * @param length their extent along x; without walls, that of the domain
 */
public record Body(double[] center, double length) {

    /** Collective. */
    public static Body of(Terrain terrain) {
        double[] sums = new double[4];
        double[] reach = new double[4];
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
        for (Terrain.Face face : terrain.faces(kind -> true)) {
            double[] position = terrain.position(face.volume());
            boolean wall = face.kind() instanceof BoundaryKind.Wall;
            int at = wall ? 0 : 2;
            reach[at] = Math.max(reach[at], position[0]);
            reach[at + 1] = Math.max(reach[at + 1], -position[0]);
            if (wall && face.volume() < terrain.part().owned()) {
                double area = Vectors.length(face.area());
                Arrays.setAll(sums, d -> sums[d] + area * (d < 3 ? position[d] : 1));
            }
        }
        terrain.ranks().sum(sums, sums.length);
        terrain.ranks().max(reach, reach.length);
        double walls = reach[0] + reach[1];
        return new Body(
                Vectors.scaled(sums[3] > 0 ? 1 / sums[3] : 0, Arrays.copyOf(sums, 3)),
                walls > 0 ? walls : reach[2] + reach[3]);
    }
}
