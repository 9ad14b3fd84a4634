package org.stillair.mesh;

import static org.stillair.mesh.CellType.MOST_FACES;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Which cells share each face. One cell's view of a face is a <em>side</em>, numbered {@code MOST_FACES * cell + face}.
 * Sides are filed under their lowest node, so that finding one means looking through a few neighbours. The
 * sides of a hub, which has many, are sorted and searched by bisection.
 */
final class FaceIndex {
    /** The side that does not exist. */
    static final int NONE = -1;

    private static final int HUB = 256;

    private final int[] starts;
    private final int[] sides;
    private final long[] others;
    private final int[] twins;
    private final boolean[] ascending;

    FaceIndex(Cells cells, int nodeCount) {
        twins = new int[MOST_FACES * cells.count()];
        ascending = new boolean[twins.length];
        starts = new int[nodeCount + 1];
        Arrays.fill(twins, NONE);
        FaceKey key = new FaceKey();
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int face = 0; face < cells.types()[cell].faceCount(); face++) {
                starts[key.of(cells, cell, face).lowest()]++;
                ascending[side(cell, face)] = key.ascending();
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            starts[node + 1] += starts[node];
        }
        sides = new int[starts[nodeCount]];
        others = new long[sides.length];
        for (int cell = cells.count() - 1; cell >= 0; cell--) {
            for (int face = 0; face < cells.types()[cell].faceCount(); face++) {
                int at = --starts[key.of(cells, cell, face).lowest()];
                sides[at] = side(cell, face);
                others[at] = key.others();
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            if (starts[node + 1] - starts[node] > HUB) {
                sort(starts[node], starts[node + 1]);
            }
        }
    }

    static int side(int cell, int face) {
        return MOST_FACES * cell + face;
    }

    static int cellOf(int side) {
        return side / MOST_FACES;
    }

    /** Finds each side's twin; {@code crowded} gives the error for a third cell on one face. */
    void pairSides(IntFunction<RuntimeException> crowded) {
        for (int node = 0; node + 1 < starts.length; node++) {
            pair(starts[node], starts[node + 1], crowded);
        }
    }

    /** The neighbouring cell's side of the same face, or {@link #NONE} on the domain's surface. */
    int twin(int side) {
        return twins[side];
    }

    /** Which way a side is wound: see {@link FaceKey#ascending}. */
    boolean ascending(int side) {
        return ascending[side];
    }

    /** A side of the given face, or {@link #NONE}. */
    int find(FaceKey face) {
        int from = starts[face.lowest()];
        int to = starts[face.lowest() + 1];
        int at = firstMatch(face.others(), from, to);
        return at < to && others[at] == face.others() ? sides[at] : NONE;
    }

    /** Where a face first occurs among the sides of one node, if it does. */
    private int firstMatch(long face, int from, int to) {
        int low = from;
        if (to - from <= HUB) {
            while (low < to && others[low] != face) {
                low++;
            }
            return low;
        }
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            low = others[middle] < face ? middle + 1 : low;
            high = others[middle] < face ? high : middle;
        }
        return low;
    }

    private void sort(int from, int to) {
        record Filed(long others, int side) {}
        List<Filed> sorted = IntStream.range(from, to)
                .mapToObj(at -> new Filed(others[at], sides[at]))
                .sorted(Comparator.comparingLong(Filed::others))
                .toList();
        for (int at = from; at < to; at++) {
            others[at] = sorted.get(at - from).others();
            sides[at] = sorted.get(at - from).side();
        }
    }

    private void pair(int from, int to, IntFunction<RuntimeException> crowded) {
        for (int at = from + 1; at < to; at++) {
            int match = firstMatch(others[at], from, to);
            if (match == at) {
                continue;
            }
            if (twins[sides[match]] != NONE) {
                throw crowded.apply(cellOf(sides[at]));
            }
            twins[sides[match]] = sides[at];
            twins[sides[at]] = sides[match];
        }
    }
}
