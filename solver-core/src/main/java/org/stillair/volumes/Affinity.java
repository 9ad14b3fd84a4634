package org.stillair.volumes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stillair.graph.Graph;
import org.stillair.mesh.Vector3;

/** Which neighbours may merge in one pass of an {@link Agglomeration}, and how well they suit each other. */
final class Affinity {
    // No threshold is a round number, so that no regular mesh has edges that round-off would tip either way.

    /** The cosine of the angle within which two boundary faces are of one smooth surface. */
    private static final double SMOOTH = 0.87;

    /** The cosine of the angle within which an edge repeats the direction of an earlier merger. */
    private static final double REPEATED = 0.79;

    /** An edge is short if it is less than this many times its volume's shortest. */
    private static final double SHORT = 2.47;

    private record BoundaryFace(int patch, Vector3 area) {}

    private final ControlVolumes volumes;
    private final Graph graph;
    private final int[] blocks;
    private final Map<Integer, List<BoundaryFace>> boundary = new HashMap<>();

    /** The fine edges within each volume. */
    private final List<List<Vector3>> merged = new ArrayList<>();

    /** The length below which a volume's edges cross a thin layer; zero outside such layers. */
    private final double[] across;

    /** The boundary volume at the foot of the column of thin layers that each volume is in, or the volume itself. */
    private final int[] feet;

    private final boolean acrossLayers;

    /**
     * Judges the volumes that earlier passes have made.
     *
     * @param acrossLayers whether thin layers may merge with each other. That has to come last: only layers that are
     *     still whole can be paired alike all the way up from a wall.
     */
    Affinity(ControlVolumes fine, Agglomeration sofar, int[] fineBlocks, boolean acrossLayers) {
        this.acrossLayers = acrossLayers;
        volumes = sofar.coarse();
        graph = volumes.graph();
        blocks = sofar.shared(fineBlocks);
        for (int patch = 0; patch < volumes.patches().size(); patch++) {
            ControlVolumes.Patch faces = volumes.patches().get(patch);
            for (int face = 0; face < faces.count(); face++) {
                boundary.computeIfAbsent(faces.volumes()[face], volume -> new ArrayList<>())
                        .add(new BoundaryFace(patch, Vector3.at(faces.areas(), face)));
            }
        }
        for (int volume = 0; volume < volumes.count(); volume++) {
            merged.add(new ArrayList<>());
        }
        for (int face = 0; face < fine.faces().count(); face++) {
            int left = fine.faces().left()[face];
            int right = fine.faces().right()[face];
            if (sofar.parents()[left] == sofar.parents()[right]) {
                merged.get(sofar.parents()[left])
                        .add(Vector3.at(fine.centers(), right).minus(Vector3.at(fine.centers(), left)));
            }
        }
        across = new double[volumes.count()];
        Arrays.setAll(across, this::layerBound);
        feet = findFeet();
    }

    Graph graph() {
        return graph;
    }

    boolean onBoundary(int volume) {
        return boundary.containsKey(volume);
    }

    Vector3 edge(int from, int to) {
        return Vector3.at(volumes.centers(), to).minus(Vector3.at(volumes.centers(), from));
    }

    /** Whether two volumes are in one block, on the same sides of the same boundaries, and would merge a new way. */
    boolean allows(int one, int other) {
        Vector3 edge = edge(one, other);
        return blocks[one] == blocks[other]
                && sameSurfaces(one, other)
                && columnsAgree(one, other)
                && !repeats(one, edge)
                && !repeats(other, edge);
    }

    /** Whether a pair may be the first of its kind: not across thin layers too soon, nor out of a column's side. */
    boolean mayLead(int one, int other) {
        boolean crosses = edge(one, other).length() < Math.max(across[one], across[other]);
        return crosses ? acrossLayers : inColumn(one) == inColumn(other);
    }

    /** The face's coefficient in a Laplacian, for one entry of a volume's neighbours in the graph. */
    double strength(int volume, int entry) {
        return Vector3.at(volumes.faces().areas(), graph.edges()[entry]).length()
                / edge(volume, graph.neighbours()[entry]).length();
    }

    /** A volume is in a thin layer if only the edges to the layers above and below are short. */
    private double layerBound(int volume) {
        int first = graph.starts()[volume];
        double[] lengths = new double[graph.starts()[volume + 1] - first];
        Arrays.setAll(lengths, k -> edge(volume, graph.neighbours()[first + k]).length());
        Arrays.sort(lengths);
        return lengths.length > 2 && lengths[2] > SHORT * lengths[0] ? SHORT * lengths[0] : 0;
    }

    private int[] findFeet() {
        int[] found = IntStream.range(0, volumes.count()).toArray();
        Deque<Integer> tops = new ArrayDeque<>();
        for (ControlVolumes.Patch patch : volumes.patches()) {
            Arrays.stream(patch.volumes()).filter(this::isFoot).forEach(tops::add);
        }
        while (!tops.isEmpty()) {
            int top = tops.remove();
            for (int k = graph.starts()[top]; k < graph.starts()[top + 1]; k++) {
                int next = graph.neighbours()[k];
                if (found[next] == next && edge(top, next).length() < across[top] && !isFoot(next)) {
                    found[next] = found[top];
                    tops.add(next);
                }
            }
        }
        return found;
    }

    /** Whether thin layers lie on one of a volume's boundary faces, as on a wall, and do not just end at it. */
    private boolean isFoot(int volume) {
        for (BoundaryFace face : facesOf(volume)) {
            for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
                Vector3 edge = edge(graph.neighbours()[k], volume);
                if (edge.length() < across[volume] && cosine(edge, face.area) > REPEATED) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Columns merge whole or not at all: side by side where their feet can, and in the last pass each within itself. */
    private boolean columnsAgree(int one, int other) {
        return !inColumn(one)
                || !inColumn(other)
                || feet[one] == feet[other]
                || (!acrossLayers && sameSurfaces(feet[one], feet[other]));
    }

    private boolean inColumn(int volume) {
        return feet[volume] != volume || isFoot(volume);
    }

    private boolean sameSurfaces(int one, int other) {
        return continues(facesOf(one), facesOf(other)) && continues(facesOf(other), facesOf(one));
    }

    private List<BoundaryFace> facesOf(int volume) {
        return boundary.getOrDefault(volume, List.of());
    }

    private boolean repeats(int volume, Vector3 edge) {
        for (Vector3 earlier : merged.get(volume)) {
            if (Math.abs(cosine(earlier, edge)) > REPEATED) {
                return true;
            }
        }
        return false;
    }

    private static boolean continues(List<BoundaryFace> faces, List<BoundaryFace> others) {
        for (BoundaryFace face : faces) {
            if (others.stream().noneMatch(it -> it.patch == face.patch && cosine(it.area, face.area) > SMOOTH)) {
                return false;
            }
        }
        return true;
    }

    static double cosine(Vector3 one, Vector3 other) {
        return one.dot(other) / (one.length() * other.length());
    }
}
