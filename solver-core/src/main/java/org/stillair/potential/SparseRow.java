package org.stillair.potential;

/** Sums up the derivatives of one equation by the potentials of the few volumes that it reads. */
public final class SparseRow {
    private final double[] values;
    private final byte[] present;
    private final int[] columns;
    private int count;

    public SparseRow(int volumes) {
        values = new double[volumes];
        present = new byte[volumes];
        columns = new int[volumes + 1];
    }

    void add(int volume, double value) {
        // Without a branch, which could not be predicted.
        columns[count] = volume;
        count += 1 - present[volume];
        present[volume] = 1;
        values[volume] += value;
    }

    /** How many volumes have an entry. */
    public int count() {
        return count;
    }

    /** The volume of the {@code k}-th entry. */
    public int column(int k) {
        return columns[k];
    }

    public double get(int volume) {
        return values[volume];
    }

    public void clear() {
        while (count > 0) {
            int volume = columns[--count];
            present[volume] = 0;
            values[volume] = 0;
        }
    }
}
