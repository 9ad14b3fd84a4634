package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stillair.mesh.DisjointSets;
import org.stillair.mesh.Vector3;

/** Makes cells of pieces. A small piece joins its neighbour away from the wall, so that the wall's faces stay short. */
final class Merging {
    /** What a face along the wall's normal counts for, beside one that lies opposite the wall. */
    private static final double SIDEWAYS = 0.1;

    private final Lattice lattice;
    private final DisjointSets sets;

    /** The cells that are made of cut pieces alone, each by its first piece. No other can be small. */
    private final Map<Integer, Group> groups = new TreeMap<>();

    private static final class Group {
        final List<Contact> contacts = new ArrayList<>();
        Vector3 wall = Vector3.ZERO;
        double area;
        double leafArea;

        double share() {
            return area / leafArea;
        }

        void absorb(Group other) {
            area += other.area;
            contacts.addAll(other.contacts);
            wall = wall.plus(other.wall);
            leafArea = Math.min(leafArea, other.leafArea);
        }
    }

    private Merging(List<Piece> pieces, List<Contact> contacts, Lattice lattice) {
        this.lattice = lattice;
        sets = new DisjointSets(pieces.size());
        for (int piece = 0; piece < pieces.size(); piece++) {
            if (!pieces.get(piece).cut().isEmpty()) {
                groups.put(piece, groupOf(pieces.get(piece)));
            }
        }
        for (Contact contact : contacts) {
            for (Contact outwards : List.of(contact, contact.reversed())) {
                Group group = groups.get(outwards.left());
                if (group != null) {
                    group.contacts.add(outwards);
                }
            }
        }
    }

    /**
     * The number of each piece's cell. Cells are in the order of their first pieces.
     *
     * @param least the share of a leaf that each cell must have; slivers are merged even if it is zero
     */
    static int[] cells(List<Piece> pieces, List<Contact> contacts, Lattice lattice, double least) {
        Merging merging = new Merging(pieces, contacts, lattice);
        List<Integer> smallestFirst = merging.groups.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(Group::share)))
                .map(Map.Entry::getKey)
                .toList();
        smallestFirst.forEach(piece -> merging.grow(piece, Math.max(least, Piece.SLIVER)));
        int[] cells = new int[pieces.size()];
        int count = 0;
        for (int piece = 0; piece < cells.length; piece++) {
            int first = merging.sets.find(piece);
            cells[piece] = first == piece ? count++ : cells[first];
        }
        return cells;
    }

    private Group groupOf(Piece piece) {
        Group group = new Group();
        group.leafArea = Math.pow(piece.leaf().width() * lattice.unit(), 2);
        group.area = piece.share(lattice) * group.leafArea;
        for (Edge edge : piece.cut()) {
            if (!edge.open()) {
                group.wall = group.wall.plus(lattice.area(edge));
            }
        }
        return group;
    }

    private void grow(int piece, double least) {
        int own = sets.find(piece);
        Group group = groups.get(own);
        if (group == null || group.share() >= least) {
            return;
        }
        Map<Integer, Double> merits = new TreeMap<>();
        for (Contact contact : group.contacts) {
            merits.merge(sets.find(contact.right()), merit(lattice.area(contact.edge()), group.wall), Double::sum);
        }
        merits.remove(own);
        if (!merits.isEmpty()) {
            int best = Collections.max(merits.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            Group other = groups.remove(best);
            groups.remove(own);
            sets.join(own, best);
            if (other != null) {
                group.absorb(other);
                groups.put(sets.find(piece), group);
                grow(piece, least);
            }
        }
    }

    private static double merit(Vector3 face, Vector3 wall) {
        double opposed = wall.length() > 0 ? -face.dot(wall.unit()) : 0;
        return SIDEWAYS * face.length() + Math.max(0, opposed);
    }
}
