package org.stillair.volumes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.stillair.graph.Graph;
import org.stillair.mesh.Vector3;

/**
 * Matches each volume with the neighbour that it is most strongly coupled to. In a boundary layer that is the one above
 * or below, so thin volumes thicken until they are no longer thin, and only then merge along the wall.
 */
final class StrongPairing {
    // No threshold is a round number, so that no regular mesh has edges that round-off would tip either way.

    /** A coupling below this share of a volume's strongest is too weak to merge along. */
    private static final double WEAK = 0.243;

    /** A volume is thin if all its couplings but two are below this share of its strongest. */
    private static final double THIN = 0.047;

    /** Strengths within this factor are equal. */
    private static final double TIE = 1 + 1e-6;

    private static final int NONE = -1;

    private final ControlVolumes volumes;
    private final Graph graph;
    private final int[] blocks;

    /** Each face's coefficient in a Laplacian. */
    private final double[] strengths;

    /** Each volume's largest. */
    private final double[] largest;

    private StrongPairing(ControlVolumes volumes, int[] blocks) {
        this.volumes = volumes;
        this.blocks = blocks;
        ControlVolumes.Faces faces = volumes.faces();
        graph = volumes.graph();
        strengths = new double[faces.count()];
        largest = new double[volumes.count()];
        for (int face = 0; face < strengths.length; face++) {
            int left = faces.left()[face];
            int right = faces.right()[face];
            Vector3 edge = Vector3.at(volumes.centers(), right).minus(Vector3.at(volumes.centers(), left));
            strengths[face] = Vector3.at(faces.areas(), face).length() / edge.length();
            largest[left] = Math.max(largest[left], strengths[face]);
            largest[right] = Math.max(largest[right], strengths[face]);
        }
    }

    /**
     * Numbers the groups and returns each volume's. One that finds no partner joins its strongest neighbour's pair.
     *
     * @param thinToo whether thin volumes merge as well. A boundary layer that lost more than half its layers at once
     *     would be corrected too roughly for the smoother to mend
     */
    static int[] of(ControlVolumes volumes, int[] blocks, boolean thinToo) {
        StrongPairing pairing = new StrongPairing(volumes, blocks);
        IntPredicate merges = volume -> thinToo || !pairing.isThin(volume);
        int[] numbers = new int[volumes.count()];
        Arrays.fill(numbers, NONE);
        int[] members = new int[numbers.length];
        int count = 0;
        for (int volume : pairing.fromWalls()) {
            if (numbers[volume] == NONE) {
                IntPredicate allowed = other -> merges.test(volume) && merges.test(other);
                int mate = pairing.strongest(volume, allowed.and(other -> numbers[other] == NONE));
                int host = pairing.strongest(
                        volume, allowed.and(other -> numbers[other] != NONE && members[numbers[other]] == 2));
                numbers[volume] = mate == NONE && host != NONE ? numbers[host] : count++;
                members[numbers[volume]]++;
                if (mate != NONE) {
                    numbers[mate] = numbers[volume];
                    members[numbers[volume]]++;
                }
            }
        }
        return numbers;
    }

    private boolean isThin(int volume) {
        int strong = 0;
        int count = graph.starts()[volume + 1] - graph.starts()[volume];
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            strong += strengths[graph.edges()[k]] > THIN * largest[volume] ? 1 : 0;
        }
        return strong <= 2 && strong < count;
    }

    private int strongest(int volume, IntPredicate free) {
        int best = NONE;
        double bound = WEAK * largest[volume];
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            int other = graph.neighbours()[k];
            if (blocks[other] == blocks[volume] && strengths[graph.edges()[k]] > TIE * bound && free.test(other)) {
                best = other;
                bound = strengths[graph.edges()[k]];
            }
        }
        return best;
    }

    /**
     * The volumes layer by layer, from the boundaries that the layers lie on, so that the columns on a wall are all cut
     * at the same heights. Staggered, they would mix fast layers with slow ones.
     */
    private int[] fromWalls() {
        int[] order = new int[volumes.count()];
        BitSet seen = new BitSet();
        int count = 0;
        for (ControlVolumes.Patch patch : volumes.patches()) {
            for (int volume : patch.volumes()) {
                if (!seen.get(volume) && Arrays.binarySearch(patch.volumes(), strongest(volume, other -> true)) < 0) {
                    seen.set(volume);
                    order[count++] = volume;
                }
            }
        }
        for (int next = 0; next < order.length; next++) {
            if (next == count) {
                order[count] = seen.nextClearBit(0);
                seen.set(order[count++]);
            }
            for (int k = graph.starts()[order[next]]; k < graph.starts()[order[next] + 1]; k++) {
                if (!seen.get(graph.neighbours()[k])) {
                    seen.set(graph.neighbours()[k]);
                    order[count++] = graph.neighbours()[k];
                }
            }
        }
        return order;
    }
}
