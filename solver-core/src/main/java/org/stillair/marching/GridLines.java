package org.stillair.marching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.graph.Graph;
import org.stillair.linear.Distribution;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.ControlVolumes;

/**
 * A rank's grid lines, in families within which no two meet. A line goes on through the face that lies opposite the one
 * that it came in by, so the lines need no structured numbering, and agglomerated levels have them too.
 */
final class GridLines {
    /** Two faces of a volume are opposite if the cosine between their outward normals is below this. */
    private static final double OPPOSITE = -0.3;

    private static final int NONE = -1;

    private final Graph graph;
    private final ControlVolumes.Faces faces;
    private final int owned;

    /** For each entry of the graph, the entry of the same volume that lies opposite. */
    private final int[] opposite;

    private final BitSet walked = new BitSet();

    private GridLines(Distribution system, ControlVolumes volumes) {
        graph = system.graph();
        faces = volumes.faces();
        owned = system.owned();
        opposite = new int[graph.starts()[owned]];
        Arrays.fill(opposite, NONE);
        for (int volume = 0; volume < owned; volume++) {
            boolean paired = true;
            while (paired) {
                paired = pairMostOpposite(volume);
            }
        }
    }

    /** Each line as its volumes in order, family by family. Every face between owned volumes is in at most one. */
    static List<int[]> of(Distribution system, ControlVolumes volumes) {
        GridLines grid = new GridLines(system, volumes);
        List<int[]> lines = new ArrayList<>();
        // Lines that have an end come first. The closed ones that are left are cut anywhere.
        grid.collect(true, lines);
        grid.collect(false, lines);
        return grid.byFamily(lines);
    }

    private boolean pairMostOpposite(int volume) {
        int one = NONE;
        int other = NONE;
        double least = OPPOSITE;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            for (int m = k + 1; m < graph.starts()[volume + 1] && opposite[k] == NONE; m++) {
                double cosine = outward(volume, k).dot(outward(volume, m));
                if (opposite[m] == NONE && cosine < least) {
                    least = cosine;
                    one = k;
                    other = m;
                }
            }
        }
        if (one != NONE) {
            opposite[one] = other;
            opposite[other] = one;
        }
        return one != NONE;
    }

    private Vector3 outward(int volume, int entry) {
        Vector3 area = Vector3.at(faces.areas(), graph.edges()[entry]);
        return area.times((faces.left()[graph.edges()[entry]] == volume ? 1 : -1) / area.length());
    }

    private void collect(boolean fromEnds, List<int[]> lines) {
        int[] lastLine = new int[owned];
        for (int volume = 0; volume < owned; volume++) {
            for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
                if (open(k) && !(fromEnds && open(opposite[k]))) {
                    lines.add(walk(volume, k, lines.size() + 1, lastLine));
                }
            }
        }
    }

    private boolean open(int entry) {
        return entry != NONE && graph.neighbours()[entry] < owned && !walked.get(graph.edges()[entry]);
    }

    /** Stops short of a volume that is in the line already. */
    private int[] walk(int first, int firstEntry, int number, int[] lastLine) {
        IntStream.Builder line = IntStream.builder().add(first);
        lastLine[first] = number;
        int entry = firstEntry;
        while (open(entry) && lastLine[graph.neighbours()[entry]] != number) {
            int next = graph.neighbours()[entry];
            walked.set(graph.edges()[entry]);
            lastLine[next] = number;
            line.add(next);
            int back = graph.starts()[next];
            while (graph.edges()[back] != graph.edges()[entry]) {
                back++;
            }
            entry = opposite[back];
        }
        return line.build().toArray();
    }

    /** Spreads from line to crossing line, and gives each the first family that none of those it crosses is in. */
    private List<int[]> byFamily(List<int[]> lines) {
        List<List<Integer>> through = new ArrayList<>();
        IntStream.range(0, owned).forEach(volume -> through.add(new ArrayList<>()));
        for (int line = 0; line < lines.size(); line++) {
            for (int volume : lines.get(line)) {
                through.get(volume).add(line);
            }
        }
        long[] taken = new long[owned];
        int[] family = new int[lines.size()];
        BitSet placed = new BitSet();
        // Volumes are numbered front by front, so each line but the first crosses one that has been placed.
        for (List<Integer> crossing : through) {
            for (int line : crossing) {
                if (!placed.get(line)) {
                    placed.set(line);
                    long others = Arrays.stream(lines.get(line))
                            .mapToLong(volume -> taken[volume])
                            .reduce(0, (a, b) -> a | b);
                    family[line] = Long.numberOfTrailingZeros(~others);
                    Arrays.stream(lines.get(line)).forEach(volume -> taken[volume] |= 1L << family[line]);
                }
            }
        }
        return IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparingInt(line -> family[line]))
                .map(lines::get)
                .toList();
    }
}
