package org.stillair.linear;

/** Moves the rows of a block vector between two numberings. */
public final class Rows {
    private Rows() {}

    /** Copies row {@code rows[k]} of one vector to row {@code k} of another. */
    public static void gather(int size, int[] rows, float[] from, float[] to) {
        for (int k = 0; k < rows.length; ) {
            int run = run(rows, k);
            System.arraycopy(from, rows[k] * size, to, k * size, run * size);
            k += run;
        }
    }

    /** Copies row {@code k} of one vector to row {@code rows[k]} of another, unless that is negative. */
    public static void scatter(int size, int[] rows, float[] from, float[] to) {
        for (int k = 0; k < rows.length; ) {
            int run = run(rows, k);
            if (rows[k] >= 0) {
                System.arraycopy(from, k * size, to, rows[k] * size, run * size);
            }
            k += run;
        }
    }

    /** How many rows from place {@code k} on are consecutive, and so move in one copy. */
    private static int run(int[] rows, int k) {
        int run = 1;
        while (k + run < rows.length && rows[k] >= 0 && rows[k + run] == rows[k] + run) {
            run++;
        }
        return run;
    }
}
