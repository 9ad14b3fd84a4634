package org.stillair.linear;

/** The loops over a {@link CompactMatrix}. An instance serves one thread. */
public interface CompactKernels {
    /** Solves with a unit triangle, from row {@code first} up or down to {@code end}, which is left out. */
    void substitute(CompactMatrix triangle, int first, int end, float[] x);

    /** Rounds a block of a padded array into a place. It may spoil the place after that, so go in order. */
    void pack(float[] block, int at, CompactMatrix to, int place);

    /** Copies the block at a place to the start of a padded array. */
    void unpack(CompactMatrix from, int place, float[] block);
}
