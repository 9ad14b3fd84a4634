package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.List;
import org.stillair.mesh.Vector3;

/**
 * One polygon of fluid in a leaf of the tree.
 *
 * @param cut its edges, anticlockwise; none if it is the whole leaf, as most are
 */
record Piece(Square leaf, List<Edge> cut) {
    /** A piece with less of its leaf than this has no area to speak of. */
    static final double SLIVER = 1e-9;

    /** The pieces of a leaf whose fluid has these edges. */
    static List<Piece> of(Square leaf, List<Edge> part, CutDomain region, Knife knife) {
        if (part.isEmpty()) {
            return List.of(new Piece(leaf, part));
        }
        List<List<Edge>> loops = Loops.of(part);
        for (Edge edge : part) {
            if (!edge.open()
                    && edge.to().equals(knife.sideOf(edge).to())
                    && region.sides().get(edge.side()).juts()) {
                loops = parted(loops, edge.to(), region.sides().get(edge.side()), knife);
            }
        }
        return loops.stream().map(loop -> new Piece(leaf, loop)).toList();
    }

    /**
     * Cuts across the tip of a corner. A cell that wrapped round a trailing edge would mix the flows on its two sides,
     * and might have its centroid in the body.
     */
    private static List<List<Edge>> parted(List<List<Edge>> loops, Spot tip, Side side, Knife knife) {
        int axis = Math.abs(side.bisector().x()) >= Math.abs(side.bisector().y()) ? 0 : 1;
        List<List<Edge>> parted = new ArrayList<>();
        for (List<Edge> loop : loops) {
            if (wraps(loop, tip)) {
                Knife.Halves halves = knife.cut(loop, axis, tip.along(axis));
                parted.addAll(Loops.of(halves.low()));
                parted.addAll(Loops.of(halves.high()));
            } else {
                parted.add(loop);
            }
        }
        return parted;
    }

    /** Whether the outline on both sides of a tip bounds a loop. */
    private static boolean wraps(List<Edge> loop, Spot tip) {
        return loop.stream().anyMatch(edge -> !edge.open() && edge.to().equals(tip))
                && loop.stream().anyMatch(edge -> !edge.open() && edge.from().equals(tip));
    }

    List<Edge> edges() {
        return cut.isEmpty() ? leaf.edges() : cut;
    }

    /** The share of its leaf that it fills. */
    double share(Lattice lattice) {
        Centroid centroid = new Centroid();
        addTo(centroid, lattice);
        return centroid.weight() / Math.pow(leaf.width() * lattice.unit(), 2);
    }

    /** Adds its triangles. They fan out from one of its own corners, which keeps the digits of a sliver. */
    void addTo(Centroid centroid, Lattice lattice) {
        List<Edge> edges = edges();
        Spot hub = edges.get(0).from();
        for (Edge edge : edges) {
            Vector3 from = lattice.between(hub, edge.from());
            Vector3 to = lattice.between(hub, edge.to());
            centroid.add(
                    lattice.point(hub).plus(from.plus(to).times(1.0 / 3)),
                    from.cross(to).z() / 2);
        }
    }
}
