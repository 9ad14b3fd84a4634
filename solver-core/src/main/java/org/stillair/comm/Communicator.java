package org.stillair.comm;

import java.util.Arrays;

/** The ranks of a run, as the solver sees them. Every rank makes the same calls in the same order. */
public interface Communicator {
    int rank();

    int size();

    /** Replaces the first {@code count} values by their sums over the ranks: the same bits on every rank. */
    void sum(double[] values, int count);

    /** Replaces the first {@code count} values by their maxima over the ranks. */
    void max(double[] values, int count);

    /** Prepares the exchange of arrays that hold {@code width} values for each entry of the halo. */
    HaloExchange exchange(Halo halo, int width);

    /** The values of all ranks, one rank's after another. Each fills its own range of a table, so that a sum gathers them. */
    default double[] gather(double[] own) {
        double[] counts = new double[size()];
        counts[rank()] = own.length;
        sum(counts, counts.length);
        double[] all = new double[(int) Arrays.stream(counts).sum()];
        System.arraycopy(own, 0, all, (int) Arrays.stream(counts, 0, rank()).sum(), own.length);
        if (all.length > 0) {
            sum(all, all.length);
        }
        return all;
    }

    default double sum(double value) {
        double[] values = {value};
        sum(values, 1);
        return values[0];
    }

    default double max(double value) {
        double[] values = {value};
        max(values, 1);
        return values[0];
    }
}
