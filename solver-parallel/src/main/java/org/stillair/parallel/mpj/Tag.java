package org.stillair.parallel.mpj;

/** The kinds of message, which never match each other. */
final class Tag {
    static final int REDUCTION = 1;
    static final int HALO = 2;
    static final int BYTES = 3;

    private Tag() {}
}
