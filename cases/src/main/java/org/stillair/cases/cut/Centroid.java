package org.stillair.cases.cut;

import org.stillair.mesh.Vector3;

/** A weighted mean of points. */
final class Centroid {
    private Vector3 moment = Vector3.ZERO;
    private double weight;

    void add(Vector3 point, double share) {
        moment = moment.plus(point.times(share));
        weight += share;
    }

    double weight() {
        return weight;
    }

    Vector3 point() {
        return moment.times(1 / weight);
    }
}
