package org.stillair.cases;

import org.stillair.input.InputException;

/** The levels that a generator offers. */
public record Levels(int coarsest, int finest) {
    /** From a few hundred nodes to some 15 million. */
    public static final Levels PLANAR = new Levels(-2, 6);

    /** From about a thousand nodes to some 10 million, for three elements. */
    public static final Levels HYBRID = new Levels(-2, 5);

    /** From some 6,000 nodes to some 22 million. */
    public static final Levels SPATIAL = new Levels(-1, 3);

    /** The number of cells along a line that has {@code atLevelOne} of them at level 1. */
    public static int cells(int atLevelOne, double level) {
        return (int) Math.ceil(atLevelOne * Math.pow(2, level - 1));
    }

    /** A level as a user writes it. */
    public static String word(double level) {
        return level == Math.rint(level) ? Long.toString((long) level) : Double.toString(level);
    }

    /** Refuses a level that is not offered. */
    public void require(double level) {
        if (!(level >= coarsest && level <= finest)) {
            throw new InputException("level must be from " + coarsest + " to " + finest + ", not " + word(level));
        }
    }
}
