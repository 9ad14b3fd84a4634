package org.stillair.linear;

/** The blocks on one side of the diagonal of incomplete factors. An instance serves one thread. */
public interface Triangle {

    Sparsity pattern();

    /** Solves with the unit triangle, from row {@code first} up or down to {@code end}, which is left out. */
    void substitute(int first, int end, float[] x);

    /** Takes the block at the start of a padded array. It may spoil the place after this one, so go in order. */
    void store(int place, float[] block);

    /**
     * Takes a multiple of one of the triangle's rows from a row that is being eliminated.
     *
     * @param offsets where each column's block is in {@code work}, or −1; that of {@code row} is the multiplier
     */
    void subtractRow(int row, int[] offsets, float[] work);

    /** The size of the values, in words of 32 bits. */
    int words();
}
