package org.stillair.partition;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stillair.graph.Graph;
import org.stillair.volumes.Centroids;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.ControlVolumes.Faces;
import org.stillair.volumes.ControlVolumes.Patch;

/** Copies one rank's geometry out of the whole, in that rank's numbering. */
final class LocalVolumes {
    private LocalVolumes() {}

    static ControlVolumes of(ControlVolumes whole, Graph graph, Numbering numbering) {
        int[] ids = numbering.globalIds();
        IntStream.Builder sources = IntStream.builder();
        ControlVolumes local = new ControlVolumes(
                whole.dimension(),
                vectors(whole.centers(), ids),
                Arrays.stream(ids).mapToDouble(id -> whole.sizes()[id]).toArray(),
                faces(whole.faces(), graph, numbering, whole.cellCentred() ? sources : face -> {}),
                whole.patches().stream().map(patch -> patch(patch, numbering)).toList());
        return whole.centroids()
                .map(all -> local.with(new Centroids(
                        vectors(all.faces(), sources.build().toArray()),
                        IntStream.range(0, all.patches().size())
                                .mapToObj(k -> vectors(
                                        all.patches().get(k),
                                        facesOf(whole.patches().get(k), numbering)))
                                .toList(),
                        Arrays.stream(ids)
                                .mapToDouble(id -> all.wallWidths()[id])
                                .toArray())))
                .orElse(local);
    }

    /** Tells {@code sources} which of the whole's faces each one is. */
    private static Faces faces(Faces whole, Graph graph, Numbering numbering, IntConsumer sources) {
        int[] ids = numbering.globalIds();
        int[] starts = graph.starts();
        int bound = IntStream.range(0, numbering.complete())
                .map(local -> starts[ids[local] + 1] - starts[ids[local]])
                .sum();
        int[] left = new int[bound];
        long[] rightAndFace = new long[bound];
        int count = 0;
        for (int local = 0; local < numbering.complete(); local++) {
            int first = count;
            for (int k = starts[ids[local]]; k < starts[ids[local] + 1]; k++) {
                int neighbour = numbering.localIds()[graph.neighbours()[k]];
                if (neighbour > local) {
                    left[count] = local;
                    rightAndFace[count++] = pair(neighbour, graph.edges()[k]);
                }
            }
            Arrays.sort(rightAndFace, first, count);
        }
        int[] right = new int[count];
        double[] areas = new double[3 * count];
        for (int face = 0; face < count; face++) {
            int source = second(rightAndFace[face]);
            sources.accept(source);
            right[face] = first(rightAndFace[face]);
            double sign = whole.left()[source] == ids[left[face]] ? 1 : -1;
            for (int axis = 0; axis < 3; axis++) {
                areas[3 * face + axis] = sign * whole.areas()[3 * source + axis];
            }
        }
        return new Faces(Arrays.copyOf(left, count), right, areas);
    }

    private static Patch patch(Patch whole, Numbering numbering) {
        int[] faces = facesOf(whole, numbering);
        int[] volumes = Arrays.stream(faces)
                .map(face -> numbering.localIds()[whole.volumes()[face]])
                .toArray();
        return new Patch(whole.name(), volumes, vectors(whole.areas(), faces));
    }

    /** The faces of the rank's volumes, in their order. */
    private static int[] facesOf(Patch whole, Numbering numbering) {
        int[] localIds = numbering.localIds();
        return IntStream.range(0, whole.count())
                .filter(face -> localIds[whole.volumes()[face]] != Numbering.ABSENT)
                .mapToLong(face -> pair(localIds[whole.volumes()[face]], face))
                .sorted()
                .mapToInt(LocalVolumes::second)
                .toArray();
    }

    private static double[] vectors(double[] all, int[] chosen) {
        double[] vectors = new double[3 * chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            System.arraycopy(all, 3 * chosen[k], vectors, 3 * k, 3);
        }
        return vectors;
    }

    /** Two indices in one number that sorts by the first and then by the second. */
    private static long pair(int first, int second) {
        return ((long) first << Integer.SIZE) | second;
    }

    private static int first(long pair) {
        return (int) (pair >> Integer.SIZE);
    }

    private static int second(long pair) {
        return (int) pair;
    }
}
