package org.stillair.linear;

/**
 * A sparse matrix of small square blocks in half precision: the upper half of each float, known as bfloat16. Incomplete
 * factors are rougher than that anyway, and a triangular solve takes as long as reading them does.
 *
 * @param words the blocks in the order of the pattern, then padding. A block is stored by pairs of columns, and each
 *     word holds one row of a pair, with the first column in its lower half
 */
public record CompactMatrix(Sparsity pattern, int size, int[] words) {
    static final int HALF = 16;
    static final int UPPER = -1 << HALF;

    /** Added to a float's bits, it turns cutting off their lower half into rounding. */
    static final int ROUNDING = 1 << (HALF - 1);

    static CompactMatrix zero(Sparsity pattern, int size) {
        return new CompactMatrix(
                pattern,
                size,
                new int[Math.multiplyExact(pattern.columns().length, blockWords(size)) + BlockMatrix.PADDING]);
    }

    static int blockWords(int size) {
        return (size + 1) / 2 * size;
    }

    /** What half precision keeps of a value. */
    static float rounded(float value) {
        return Float.intBitsToFloat((Float.floatToRawIntBits(value) + ROUNDING) & UPPER);
    }

    /** Where the block at a place of the pattern begins in {@code words}. */
    int offset(int place) {
        return place * blockWords(size);
    }

    /** An entry of the block that begins at {@code at}. */
    float get(int at, int row, int column) {
        int word = words[at + column / 2 * size + row];
        return Float.intBitsToFloat(column % 2 == 0 ? word << HALF : word & UPPER);
    }
}
