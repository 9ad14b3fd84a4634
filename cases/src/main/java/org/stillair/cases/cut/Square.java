package org.stillair.cases.cut;

import java.util.List;

/** A square of the quadtree, by its lowest corner and its width on the lattice. */
record Square(long x, long y, long width) {
    Spot center() {
        return new Spot(x + width / 2, y + width / 2);
    }

    /** Quarters are numbered from the lowest, along x first. */
    Square quarter(int number) {
        long half = width / 2;
        return new Square(x + half * (number % 2), y + half * (number / 2), half);
    }

    int quarterOf(Spot spot) {
        return (spot.x() < x + width / 2 ? 0 : 1) + (spot.y() < y + width / 2 ? 0 : 2);
    }

    /** Its edges, if the fluid fills and surrounds it. */
    List<Edge> edges() {
        Spot southWest = new Spot(x, y);
        Spot southEast = new Spot(x + width, y);
        Spot northEast = new Spot(x + width, y + width);
        Spot northWest = new Spot(x, y + width);
        return List.of(
                new Edge(southWest, southEast, Edge.OPEN),
                new Edge(southEast, northEast, Edge.OPEN),
                new Edge(northEast, northWest, Edge.OPEN),
                new Edge(northWest, southWest, Edge.OPEN));
    }
}
