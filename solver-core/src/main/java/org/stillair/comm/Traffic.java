package org.stillair.comm;

/**
 * What the ranks of a solve said to each other.
 *
 * @param reductions the global sums and maxima
 * @param exchanges the halo exchanges, each of one message to every neighbour
 * @param messages the messages of those exchanges, over all ranks
 * @param bytes their size
 * @param share the time that ranks spent in communication or waiting for each other, over the whole time
 * @param imbalance the working time of the busiest rank, over the mean
 */
public record Traffic(long reductions, long exchanges, long messages, long bytes, double share, double imbalance) {
    public static final Traffic NONE = new Traffic(0, 0, 0, 0, 0, 1);
}
