package org.stillair.mesh.blocks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stillair.mesh.Coincidence;
import org.stillair.mesh.DisjointSets;
import org.stillair.mesh.Mesh;

/** Finds which nodes of a mesh in pieces are one: those of open faces that coincide, and the ends of collapsed edges. */
final class Seams {
    private final Mesh pieces;
    private final int[] leaders;
    private final DisjointSets same;
    private final Map<List<Integer>, Face> unmatched = new LinkedHashMap<>();
    private final Map<String, Face> firstJoins = new LinkedHashMap<>();

    Seams(Mesh pieces, List<Face> boundaryFaces, List<Face> openFaces) {
        this.pieces = pieces;
        List<Face> faces =
                Stream.concat(boundaryFaces.stream(), openFaces.stream()).toList();
        BitSet outer = new BitSet();
        faces.forEach(face -> Arrays.stream(face.nodes()).forEach(outer::set));
        leaders = Coincidence.leaders(
                pieces.points(), pieces.cells(), outer.stream().toArray());
        same = new DisjointSets(pieces.nodeCount());
        faces.forEach(face -> closeCollapsedEdges(face.nodes()));
        openFaces.forEach(this::match);
    }

    /** The nodes that stand for these in the joined mesh. */
    int[] merged(int[] nodes) {
        int[] merged = new int[nodes.length];
        Arrays.setAll(merged, k -> same.find(nodes[k]));
        return merged;
    }

    Collection<Face> leftOpen() {
        return unmatched.values();
    }

    /** Each pair of sides that was joined, with a place on it. */
    List<String> described() {
        return firstJoins.entrySet().stream()
                .map(join -> join.getKey() + " at "
                        + pieces.middleOf(join.getValue().nodes()).format(pieces.dimension()))
                .toList();
    }

    private void closeCollapsedEdges(int[] nodes) {
        for (int k = 0; k < nodes.length; k++) {
            joinIfInOnePlace(nodes[k], nodes[(k + 1) % nodes.length]);
        }
    }

    private void match(Face face) {
        List<Integer> places = Arrays.stream(face.nodes())
                .map(node -> leaders[node])
                .distinct()
                .sorted()
                .boxed()
                .toList();
        if (places.size() < pieces.dimension()) {
            return;
        }
        Face other = unmatched.remove(places);
        if (other == null) {
            unmatched.put(places, face);
            return;
        }
        firstJoins.putIfAbsent(other.boundary() + " with " + face.boundary(), face);
        for (int node : face.nodes()) {
            for (int partner : other.nodes()) {
                joinIfInOnePlace(node, partner);
            }
        }
    }

    private void joinIfInOnePlace(int one, int other) {
        if (leaders[one] == leaders[other]) {
            same.join(one, other);
        }
    }
}
