package org.stillair.input;

/**
 * A file as a run of numbers, so that one reader serves a format's text and binary forms. Each {@code what} names a
 * number in an error.
 */
public interface Numbers extends AutoCloseable {
    /** Takes a whole number of either sign. */
    int integer(String what);

    /** Takes a count or an index: a whole number from 0 up. */
    int natural(String what);

    /** Takes a finite number. */
    double real(String what);

    /** Takes the next line of text that holds anything, or nothing at the end of the file. */
    String text();

    boolean atEnd();

    /** The current line, counted from 1; zero in a binary file. */
    int line();

    /** Refuses a header's promise of {@code count} things, of so many numbers each, that the file cannot keep. */
    void requireRoom(long count, int numbersEach, String things);

    /** A fault at the current place. */
    InputException error(String cause);

    @Override
    void close();
}
