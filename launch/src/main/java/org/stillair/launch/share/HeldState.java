package org.stillair.launch.share;

import java.util.Arrays;
import java.util.Map;
import org.stillair.launch.checkpoint.StoredState;

/** A state of the whole mesh in rank 0's memory, which it gives back when it is closed. */
final class HeldState implements StoredState {
    private final String origin;
    private final int width;
    private final Map<String, Double> memory;
    private double[] values;

    HeldState(String origin, double[] values, int width, Map<String, Double> memory) {
        this.origin = origin;
        this.values = values;
        this.width = width;
        this.memory = memory;
    }

    @Override
    public String origin() {
        return origin;
    }

    @Override
    public Map<String, Double> memory() {
        return memory;
    }

    @Override
    public double[] read(int first, int count) {
        return Arrays.copyOfRange(values, width * first, width * (first + count));
    }

    @Override
    public void close() {
        values = new double[0];
    }
}
