package org.stillair.comm;

/**
 * Refreshes the halo entries of an array, with one message to each neighbour. {@code start} copies out what is to be
 * sent and returns at once, so that work which needs no halo can go on until {@code finish}.
 */
public interface HaloExchange {
    void start(double[] values);

    void start(float[] values);

    void finish(double[] values);

    void finish(float[] values);

    /** The whole exchange, for a caller that has nothing to do meanwhile. */
    default void refresh(double[] values) {
        start(values);
        finish(values);
    }

    default void refresh(float[] values) {
        start(values);
        finish(values);
    }
}
