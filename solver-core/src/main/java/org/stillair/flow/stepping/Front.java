package org.stillair.flow.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.flow.field.Domain;
import org.stillair.graph.Graph;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.reconstruction.FaceGroup;
import org.stillair.volumes.ControlVolumes;

/**
 * Owned volumes that do not touch each other, and their faces to the volumes that a sweep has reached before them.
 *
 * @param batches those faces. They share one set of shapes, which has to be filled before each is used
 * @param faces for each batch, the faces' numbers
 */
record Front(int[] volumes, List<FaceGroup> batches, List<int[]> faces) {
    /** The fronts of a sweep through the owned volumes in their order, or against it. */
    static List<Front> of(Domain domain, boolean forward, FaceShapes shared) {
        Graph graph = domain.graph();
        int owned = domain.part().owned();
        int[] depth = new int[owned];
        List<IntStream.Builder> volumes = new ArrayList<>();
        List<IntStream.Builder> faces = new ArrayList<>();
        for (int step = 0; step < owned; step++) {
            int volume = forward ? step : owned - 1 - step;
            int[] earlier = IntStream.range(graph.starts()[volume], graph.starts()[volume + 1])
                    .filter(k -> graph.neighbours()[k] < owned && (graph.neighbours()[k] < volume) == forward)
                    .toArray();
            depth[volume] = 1
                    + Arrays.stream(earlier)
                            .map(k -> depth[graph.neighbours()[k]])
                            .max()
                            .orElse(-1);
            if (depth[volume] == volumes.size()) {
                volumes.add(IntStream.builder());
                faces.add(IntStream.builder());
            }
            volumes.get(depth[volume]).add(volume);
            Arrays.stream(earlier).map(k -> graph.edges()[k]).forEach(faces.get(depth[volume]));
        }
        return IntStream.range(0, volumes.size())
                .mapToObj(k -> of(
                        domain,
                        volumes.get(k).build().toArray(),
                        faces.get(k).build().toArray(),
                        shared))
                .toList();
    }

    private static Front of(Domain domain, int[] volumes, int[] faces, FaceShapes shared) {
        ControlVolumes.Faces all = domain.volumes().faces();
        Front front = new Front(volumes, new ArrayList<>(), new ArrayList<>());
        for (int first = 0; first < faces.length; first += FaceBatch.CAPACITY) {
            int[] some = Arrays.copyOfRange(faces, first, Math.min(first + FaceBatch.CAPACITY, faces.length));
            front.faces.add(some);
            front.batches.add(new FaceGroup(
                    new FaceShapes(some.length, shared.area(), shared.normal(), shared.edge(), shared.slopePerJump()),
                    Arrays.stream(some).map(face -> all.left()[face]).toArray(),
                    Arrays.stream(some).map(face -> all.right()[face]).toArray(),
                    new boolean[0],
                    new boolean[0]));
        }
        return front;
    }
}
