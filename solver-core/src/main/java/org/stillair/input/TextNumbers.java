package org.stillair.input;

import java.nio.file.Path;

/** The numbers of a text file, parted by blanks or commas, on lines that may break anywhere. */
public final class TextNumbers implements Numbers {
    private final LineScanner in;

    public TextNumbers(Path file) {
        in = new LineScanner(file, true);
    }

    @Override
    public int integer(String what) {
        return before(what).nextSignedInt(what);
    }

    @Override
    public int natural(String what) {
        return before(what).nextInt(what);
    }

    @Override
    public double real(String what) {
        return before(what).nextDouble(what);
    }

    /** Takes the count with which Fortran abbreviates equal numbers, as in {@code 3*0.0}; 1 if there is none. */
    public int repeats() {
        return before("a number").nextRepeatCount();
    }

    /** Passes over the lines of words that come before the first number. */
    public void skipTitle() {
        while (!atEnd() && !in.atNumber()) {
            in.rest();
        }
    }

    @Override
    public String text() {
        return atEnd() ? "" : in.rest();
    }

    @Override
    public boolean atEnd() {
        return !in.hasWord() && !in.nextLine();
    }

    @Override
    public int line() {
        return in.line();
    }

    @Override
    public void requireRoom(long count, int numbersEach, String things) {
        in.requireRoom(count * numbersEach, "the header promises " + count + " " + things);
    }

    @Override
    public InputException error(String cause) {
        return in.error(cause);
    }

    @Override
    public void close() {
        in.close();
    }

    private LineScanner before(String what) {
        if (atEnd()) {
            throw in.error("the file is truncated: it ends before " + what);
        }
        return in;
    }
}
