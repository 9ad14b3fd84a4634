package org.stillair.linear;

/**
 * A triangle in half precision that keeps one block of each row twice as finely, by storing what rounding took from it
 * as a further block in the same column.
 *
 * <p>Along a line of thin cells each pivot is what little is left when a row's strongest upper block has been
 * eliminated. Rounding that block would swamp it, and Krylov solves would stall on the wake behind a trailing edge.
 */
final class RefinedTriangle implements Triangle {
    private final Sparsity pattern;
    private final int size;

    /** Has a last place in each row for the remainder, whose column changes with the values. */
    private final Triangle stored;

    /** Of the row that is being stored, the block with the largest trace so far. */
    private final float[] strongest;

    private float strength;
    private int row;

    RefinedTriangle(Sparsity pattern, int size, BlockKernels kernels) {
        this.pattern = pattern;
        this.size = size;
        stored = new HalfTriangle(withSparePlaces(pattern), size, kernels);
        strongest = new float[size * size + BlockMatrix.PADDING];
    }

    private static Sparsity withSparePlaces(Sparsity pattern) {
        Sparsity.Builder wider = new Sparsity.Builder(pattern.rows());
        for (int row = 0; row < pattern.rows(); row++) {
            int end = pattern.starts()[row + 1];
            for (int k = pattern.starts()[row]; k < end; k++) {
                wider.add(pattern.columns()[k]);
            }
            if (end > pattern.starts()[row]) {
                wider.add(pattern.columns()[end - 1]);
            }
            wider.endRow();
        }
        return wider.build();
    }

    @Override
    public Sparsity pattern() {
        return pattern;
    }

    @Override
    public void substitute(int first, int end, float[] x) {
        stored.substitute(first, end, x);
    }

    @Override
    public void store(int place, float[] block) {
        int[] starts = pattern.starts();
        row = place == 0 ? 0 : row;
        while (place >= starts[row + 1]) {
            row++;
        }
        Sparsity wider = stored.pattern();
        int spare = wider.starts()[row + 1] - 1;
        stored.store(wider.starts()[row] + place - starts[row], block);
        float trace = Math.abs(trace(block));
        if (place == starts[row] || trace > strength) {
            strength = trace;
            wider.columns()[spare] = pattern.columns()[place];
            System.arraycopy(block, 0, strongest, 0, size * size);
        }
        if (place == starts[row + 1] - 1) {
            storeRemainder(spare);
        }
    }

    private float trace(float[] block) {
        float sum = 0;
        for (int k = 0; k < size; k++) {
            sum += block[k * size + k];
        }
        return sum;
    }

    private void storeRemainder(int place) {
        for (int k = 0; k < size * size; k++) {
            strongest[k] -= CompactMatrix.rounded(strongest[k]);
        }
        stored.store(place, strongest);
    }

    @Override
    public void subtractRow(int from, int[] offsets, float[] work) {
        stored.subtractRow(from, offsets, work);
    }

    @Override
    public int words() {
        return stored.words();
    }
}
