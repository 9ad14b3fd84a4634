package org.stillair.flow.field;

import org.stillair.physics.Point;

/** As much of a flow field as its results are made from. */
public interface PointValues {
    /** The values of all local volumes, each laid out as a {@link Point}. */
    double[] points();

    double vorticity(int volume, int component);

    /** The pressure on a boundary face whose centroid has this offset from its volume's centre. */
    default double pressure(int volume, double[] offset) {
        return points()[volume * Point.WIDTH + Point.PRESSURE];
    }
}
