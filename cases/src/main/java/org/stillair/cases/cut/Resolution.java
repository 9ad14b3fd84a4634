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
record Resolution(double wall, double angle, double growth) {
    /** How many times finer than elsewhere on the wall the cells at a sharp edge are, and those at a bend may be. */
    private static final double CORNER = 4;

    private static final double BEND = 16;

    /** The slope at which a wake's fine cells fan out, since the angle of attack is not known. */
    private static final double FAN = 0.1;

    /** A turbulent layer grows as this power of the distance from its start, and cells follow it for so many halvings. */
    private static final double LAYER_GROWTH = 0.8;

    private static final int HALVINGS = 3;

    /** This, some levels finer. */
    Resolution halved(double levels) {
        double factor = Math.pow(2, -levels);
        return new Resolution(factor * wall, factor * angle, factor * growth);
    }

    /** Fine cells along a region's walls, and finer ones where they bend. */
    SizeField alongWalls(CutDomain region) {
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
     * Finer cells towards the start of a boundary layer, so that about as many span it there as at its end.
     *
     * @param outline the points of a wall, in order
     * @param chord from the nose, where the layer starts, to where it ends
     */
    SizeField alongLayer(List<Vector3> outline, Vector3 nose, Vector3 chord) {
        List<Source> sources = new ArrayList<>();
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double end = Math.pow(2, -halving / LAYER_GROWTH) * chord.dot(chord);
            for (int k = 1; k < outline.size(); k++) {
                Vector3 from = outline.get(k - 1);
                Vector3 to = outline.get(k);
                double before = from.minus(nose).dot(chord) - end;
                double after = to.minus(nose).dot(chord) - end;
                if (before < 0 || after < 0) {
                    Vector3 last = before < 0 && after < 0 ? to : from.towards(to, before / (before - after));
                    sources.add(new Source(before < 0 ? from : to, last, wall / (1 << halving), 0, growth));
                }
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
    SizeField alongWake(Vector3 start, Vector3 direction, double near, double far) {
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
