package org.stillair.tests.pairwise;

import static org.stillair.tests.pairwise.Factor.CELLS;
import static org.stillair.tests.pairwise.Factor.DIMENSION;
import static org.stillair.tests.pairwise.Factor.EQUATIONS;
import static org.stillair.tests.pairwise.Factor.FLUX;
import static org.stillair.tests.pairwise.Factor.METHOD;
import static org.stillair.tests.pairwise.Factor.TURBULENCE;

import java.util.Optional;

/**
 * Rows that are allowed and have been seen to stall, as docs/combinations.md admits. They are still run, and reported as
 * skipped while they stall. They count for no pair: other rows must converge with each of theirs.
 */
final class OpenFaults {
    private OpenFaults() {}

    static Optional<String> of(Row row) {
        boolean rans = row.is(EQUATIONS, "rans");
        if (rans && row.is(TURBULENCE, "sst-v") && row.is(METHOD, "newton-krylov") && row.is(CELLS, "unstructured")) {
            return Optional.of("Newton's method is drawn to a laminar state where SST's turbulence is about to grow");
        }
        if (rans && row.is(FLUX, "rusanov") && row.is(DIMENSION, "3") && row.marches()) {
            return Optional.of("Rusanov's flux is unstable in time in thin cells on a wall that is too coarsely drawn");
        }
        return Optional.empty();
    }
}
