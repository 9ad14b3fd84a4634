package org.stillair.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An undirected graph in compressed rows.
 *
 * @param starts where each vertex's neighbours begin, and one more entry for the end
 * @param neighbours the neighbours of all vertices, one vertex after another
 * @param edges for each entry of {@code neighbours}, the edge that it came from
 */
public record Graph(int[] starts, int[] neighbours, int[] edges) {
    /** The graph whose edge {@code e} joins {@code left[e]} and {@code right[e]}. */
    public static Graph ofEdges(int vertices, int[] left, int[] right) {
        int[] starts = new int[vertices + 1];
        for (int edge = 0; edge < left.length; edge++) {
            starts[left[edge] + 1]++;
            starts[right[edge] + 1]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        int[] next = Arrays.copyOf(starts, vertices);
        int[] neighbours = new int[2 * left.length];
        int[] edges = new int[2 * left.length];
        for (int edge = 0; edge < left.length; edge++) {
            edges[next[left[edge]]] = edge;
            neighbours[next[left[edge]]++] = right[edge];
            edges[next[right[edge]]] = edge;
            neighbours[next[right[edge]]++] = left[edge];
        }
        return new Graph(starts, neighbours, edges);
    }

    /** For code outside the hot loops. */
    public IntStream neighboursOf(int vertex) {
        return Arrays.stream(neighbours, starts[vertex], starts[vertex + 1]);
    }

    public int size() {
        return starts.length - 1;
    }
}
