package org.stillair.parallel.mpj;

/**
 * Messages of primitive arrays between two ranks: all that Stillair asks of MPJ Express. Messages with the same ends and
 * tag arrive in the order in which they were sent.
 */
public interface Wire {
    /** A message under way. */
    @FunctionalInterface
    interface Transfer {
        /** Returns when the message has left, or has arrived in its array. Call it once. */
        void await();
    }

    int rank();

    int size();

    /** The name of the MPJ device. */
    String device();

    /** Starts to send part of an array of bytes, floats or doubles, which must not change until it has left. */
    Transfer send(Object array, int offset, int count, int to, int tag);

    /** Starts to receive into part of an array of the sender's type. */
    Transfer receive(Object array, int offset, int count, int from, int tag);

    /** Waits for all ranks, and leaves the run. */
    void close();
}
