package org.stillair.volumes;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stillair.graph.Graph;
import org.stillair.mesh.Vector3;

/**
 * Matches each volume with the neighbour that it is most strongly coupled to. In a boundary layer that is the one above
 * or below, so thin volumes thicken until they are no longer thin, and only then merge along the wall.
 */
final class StrongPairing {
    // No threshold is a round number, so that no regular mesh has edges that round-off would tip either way.

    /** A coupling below this share of a volume's strongest is too weak to merge along. */
    private final double WEAK = Double.parseDouble(System.getProperty("weak", "0.243"));

    /** Strengths within this factor are equal. */
    private static final double TIE = 1 + 1e-6;

    private static final int NONE = -1;

    private final Graph graph;
    private final int[] blocks;
    private final double[] strengths;
    private final int[] numbers;

    private StrongPairing(ControlVolumes volumes, int[] blocks) {
        this.blocks = blocks;
        ControlVolumes.Faces faces = volumes.faces();
        graph = Graph.ofEdges(volumes.count(), faces.left(), faces.right());
        strengths = new double[faces.count()];
        Arrays.setAll(
                strengths,
                face -> Vector3.at(faces.areas(), face).length()
                        / Vector3.at(volumes.centers(), faces.right()[face])
                                .minus(Vector3.at(volumes.centers(), faces.left()[face]))
                                .length());
        numbers = new int[volumes.count()];
        Arrays.fill(numbers, NONE);
    }

    /** Numbers the groups and returns each volume's. One that finds no partner joins its strongest neighbour's pair. */
    static int[] of(ControlVolumes volumes, int[] blocks) {
        StrongPairing pairing = new StrongPairing(volumes, blocks);
        int[] numbers = pairing.numbers;
        int[] members = new int[numbers.length];
        int count = 0;
        for (int volume : pairing.fromBoundaries(volumes)) {
            if (numbers[volume] == NONE) {
                int mate = pairing.strongest(volume, other -> numbers[other] == NONE);
                int host = mate != NONE
                        ? NONE
                        : pairing.strongest(volume, other -> numbers[other] != NONE && members[numbers[other]] < 3);
                numbers[volume] = host == NONE ? count++ : numbers[host];
                members[numbers[volume]]++;
                if (mate != NONE) {
                    numbers[mate] = numbers[volume];
                    members[numbers[volume]]++;
                }
            }
        }
        return numbers;
    }

    private int strongest(int volume, IntPredicate free) {
        double largest = 0;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            largest = Math.max(largest, strengths[graph.edges()[k]]);
        }
        int best = NONE;
        double bound = WEAK * largest;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            int other = graph.neighbours()[k];
            if (blocks[other] == blocks[volume] && free.test(other) && strengths[graph.edges()[k]] > TIE * bound) {
                best = other;
                bound = strengths[graph.edges()[k]];
            }
        }
        return best;
    }

    /**
     * Layer by layer from the boundary with the smallest volumes, so that the columns on a wall are cut at the same
     * heights. Staggered, they would mix fast layers with slow ones.
     */
    private int[] fromBoundaries(ControlVolumes volumes) {
        int[] order = new int[volumes.count()];
        boolean[] seen = new boolean[order.length];
        int[] seeds = IntStream.concat(
                        volumes.patches().stream()
                                .flatMapToInt(patch -> Arrays.stream(patch.volumes())
                                        .filter(volume -> liesAlong(volumes, patch, volume))),
                        IntStream.empty())
                .toArray();
        int count = 0;
        for (int seed : seeds) {
            if (!seen[seed]) {
                seen[seed] = true;
                order[count++] = seed;
            }
        }
        int unseen = 0;
        for (int next = 0; next < order.length; next++) {
            while (next == count) {
                if (!seen[unseen]) {
                    seen[unseen] = true;
                    order[count++] = unseen;
                }
                unseen++;
            }
            for (int k = graph.starts()[order[next]]; k < graph.starts()[order[next] + 1]; k++) {
                if (!seen[graph.neighbours()[k]]) {
                    seen[graph.neighbours()[k]] = true;
                    order[count++] = graph.neighbours()[k];
                }
            }
        }
        return order;
    }

    /** Whether a boundary volume's strongest coupling leads off its boundary, as on a wall, and not along it. */
    private boolean liesAlong(ControlVolumes volumes, ControlVolumes.Patch patch, int volume) {
        int best = strongest(volume, other -> true);
        return best != NONE && Arrays.binarySearch(patch.volumes(), best) < 0;
    }
}
