package org.stillair.launch.checkpoint;

import java.util.Map;

/** A state to start from, which is read a few nodes at a time. */
public interface StoredState extends AutoCloseable {
    /** Where it comes from, for the user. */
    String origin();

    /** The residual's scales and the controller's state. */
    Map<String, Double> memory();

    /** The unknowns of {@code count} consecutive nodes of the whole mesh. */
    double[] read(int first, int count);

    @Override
    void close();
}
