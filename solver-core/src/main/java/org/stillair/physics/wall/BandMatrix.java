package org.stillair.physics.wall;

import java.util.Arrays;

/**
 * A band matrix whose first and last rows and columns belong to given values, and take no part in solves. In one
 * dimension a factorisation without fill is exact, so there is no need of a Krylov method. It does not pivot: a bad
 * pivot gives a wild step, which the caller rejects.
 */
final class BandMatrix {
    private final int reach;
    private final int first;
    private final int end;
    private final double[] entries;

    /**
     * A matrix of zeros.
     *
     * @param reach how far from the diagonal its entries lie
     * @param given how many values at each end are given
     */
    BandMatrix(int size, int reach, int given) {
        this.reach = reach;
        first = given;
        end = size - given;
        entries = new double[size * (2 * reach + 1)];
    }

    void clear() {
        Arrays.fill(entries, 0);
    }

    double get(int row, int column) {
        return Math.abs(row - column) <= reach ? entries[index(row, column)] : 0;
    }

    void add(int row, int column, double value) {
        entries[index(row, column)] += value;
    }

    /** Replaces the rows and columns that are solved for by their LU factors. */
    void factor() {
        for (int k = first; k < end; k++) {
            int last = Math.min(end - 1, k + reach);
            for (int row = k + 1; row <= last; row++) {
                double multiple = entries[index(row, k)] / entries[index(k, k)];
                entries[index(row, k)] = multiple;
                for (int column = k + 1; multiple != 0 && column <= last; column++) {
                    entries[index(row, column)] -= multiple * entries[index(k, column)];
                }
            }
        }
    }

    /** Solves in place, and leaves zeros for the given values. */
    void solve(double[] x) {
        clearEnds(x);
        for (int row = first; row < end; row++) {
            for (int k = Math.max(first, row - reach); k < row; k++) {
                x[row] -= entries[index(row, k)] * x[k];
            }
        }
        for (int row = end - 1; row >= first; row--) {
            for (int k = Math.min(end - 1, row + reach); k > row; k--) {
                x[row] -= entries[index(row, k)] * x[k];
            }
            x[row] /= entries[index(row, row)];
        }
    }

    /** The same for the transpose. */
    void solveTransposed(double[] x) {
        clearEnds(x);
        for (int column = first; column < end; column++) {
            for (int k = Math.max(first, column - reach); k < column; k++) {
                x[column] -= entries[index(k, column)] * x[k];
            }
            x[column] /= entries[index(column, column)];
        }
        for (int column = end - 1; column >= first; column--) {
            for (int k = Math.min(end - 1, column + reach); k > column; k--) {
                x[column] -= entries[index(k, column)] * x[k];
            }
        }
    }

    private void clearEnds(double[] x) {
        Arrays.fill(x, 0, first, 0);
        Arrays.fill(x, end, x.length, 0);
    }

    private int index(int row, int column) {
        return 2 * reach * row + reach + column;
    }
}
