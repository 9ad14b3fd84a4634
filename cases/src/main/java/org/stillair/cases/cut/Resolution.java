package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.List;
import org.stillair.cases.cut.SizeField.Source;
import org.stillair.mesh.Vector3;

/**
 * What the geometry alone says of the cells' sizes. To halve all three numbers is to halve every cell.
 *
 * @param wall the width of cells on a straight wall
 * @param angle the most that a wall may turn within a cell, in radians
 * @param growth how much wider cells get for each unit of distance
 */
public record Resolution(double wall, double angle, double growth) {
    /** How many times finer than elsewhere on the wall the cells at a sharp edge are, and those at a bend may be. */
    private static final double CORNER = 4;

    private static final double BEND = 16;

    /** The slope at which a wake's fine cells fan out, since the angle of attack is not known. */
    private static final double FAN = 0.1;

    /** This, some levels finer. */
    public Resolution halved(double levels) {
        double factor = Math.pow(2, -levels);
        return new Resolution(factor * wall, factor * angle, factor * growth);
    }

    /** Fine cells along a region's walls, and finer ones where they bend. */
    public SizeField alongWalls(Region region) {
        List<Source> sources = new ArrayList<>();
        for (Side side : region.walls()) {
            sources.add(new Source(side.from(), side.to(), wall, 0, growth));
            double turn = Math.abs(side.turn());
            double length =
                    (side.along().length() + side.beyond().minus(side.to()).length()) / 2;
            if (turn > Side.CORNER) {
                if (side.juts()) {
                    sources.add(Source.at(side.to(), wall / CORNER, growth));
                }
            } else if (angle * length < wall * turn) {
                sources.add(Source.at(side.to(), Math.max(wall / BEND, angle * length / turn), growth));
            }
        }
        return new SizeField(sources);
    }

    /**
     * Fine cells in a wake. They start as wide as those on the wall, and double with the distance.
     *
     * @param near how far they keep their first width
     * @param far how far the wake is followed
     */
    public SizeField alongWake(Vector3 start, Vector3 direction, double near, double far) {
        List<Source> sources = new ArrayList<>();
        Vector3 from = start;
        for (double distance = near; distance < 2 * far; distance *= 2) {
            Vector3 to = start.plus(direction.unit().times(distance));
            sources.add(new Source(from, to, wall * distance / near, FAN * distance / 2, growth));
            from = to;
        }
        return new SizeField(sources);
    }
}
