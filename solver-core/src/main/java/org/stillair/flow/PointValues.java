package org.stillair.flow;

import org.stillair.physics.Point;

/** As much of a flow field as its results are made from. */
interface PointValues {
    /** The values of all local volumes, each laid out as a {@link Point}. */
    double[] points();

    double vorticity(int volume, int component);
}
