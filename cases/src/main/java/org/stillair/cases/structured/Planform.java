package org.stillair.cases.structured;

import org.stillair.input.InputException;

/**
 * A trapezoidal half wing. Its root's nose is at the origin, and it spans along y.
 *
 * @param span the distance from the root to the tip section, without the rounded tip
 * @param sweep the angle of the leading edge from the y axis, in degrees and positive aft
 */
public record Planform(double span, double rootChord, double tipChord, double sweep) {
    /** The greatest sweep either way, in degrees. */
    public static final double MOST_SWEEP = 70;

    public Planform {
        if (!(span > 0 && rootChord > 0 && tipChord > 0 && Double.isFinite(span + rootChord + tipChord))) {
            throw new InputException("a wing's span, root chord and tip chord must be positive");
        } else if (!(Math.abs(sweep) <= MOST_SWEEP)) {
            throw new InputException("a wing's sweep must be within " + (int) MOST_SWEEP + " degrees, not " + sweep);
        }
    }

    double chord(double y) {
        return rootChord + (tipChord - rootChord) * y / span;
    }

    double leadingEdge(double y) {
        return y * Math.tan(Math.toRadians(sweep));
    }
}
