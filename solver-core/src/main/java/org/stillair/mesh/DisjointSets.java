package org.stillair.mesh;

import java.util.stream.IntStream;

/** Things numbered from 0, in sets that can be joined. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    /** The lowest member of a thing's set. */
    public int find(int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    public void join(int one, int other) {
        int first = find(one);
        int second = find(other);
        parents[Math.max(first, second)] = Math.min(first, second);
    }
}
