package org.stillair.input;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Reads the numbers of a large text file, a line at a time, straight from its bytes. It passes over blank lines and
 * over comments, which start with {@code %} or {@code #}.
 */
public final class LineScanner implements AutoCloseable {

    private static final int LONGEST_QUOTATION = 40;
    private static final int LONGEST_NUMBER = 100;

    private final LineBuffer lines;
    private final byte[] buffer;
    private final long capacity;
    private int position;
    private int lineEnd;

    public LineScanner(Path file) {
        this(file, false);
    }

    /** In {@code freeForm}, as Fortran reads lists, a comma also parts words and a line may have any length. */
    LineScanner(Path file, boolean freeForm) {
        lines = new LineBuffer(file, freeForm);
        buffer = lines.bytes;
        capacity = InputFiles.capacity(file);
    }

    /** Moves to the next line that holds anything; false at the end of the file. */
    public boolean nextLine() {
        while (lines.advance()) {
            position = lines.start();
            lineEnd = lines.end();
            if (hasWord()) {
                return true;
            }
        }
        position = lineEnd;
        return false;
    }

    /** The number of the current line, counted from 1. */
    public int line() {
        return lines.number();
    }

    /** Whether the current line holds another word. */
    public boolean hasWord() {
        while (position < lineEnd && lines.isBlank(buffer[position])) {
            position++;
        }
        return position < lineEnd && !opensComment(buffer[position]);
    }

    /** Whether the next word starts as a number does. */
    public boolean atNumber() {
        if (!hasWord()) {
            return false;
        }
        byte first = buffer[position];
        return isDigit(first) || first == '-' || first == '+' || first == '.';
    }

    /** Takes the text before the next {@code delimiter}, and the delimiter; takes nothing if the line has none. */
    public String upTo(char delimiter) {
        for (int at = position; at < lineEnd && !opensComment(buffer[at]); at++) {
            if (buffer[at] == delimiter) {
                String text = TextFiles.decode(buffer, position, at).strip();
                position = at + 1;
                return text;
            }
        }
        return "";
    }

    /** Takes the rest of the line, with any comment. */
    public String rest() {
        String text = TextFiles.decode(buffer, position, lineEnd).strip();
        position = lineEnd;
        return text;
    }

    /** Takes a whole number from 0 up; {@code what} names it in an error. */
    public int nextInt(String what) {
        int start = takeWord(what);
        return digits(what, start, start);
    }

    /** Takes a whole number of either sign. */
    public int nextSignedInt(String what) {
        int start = takeWord(what);
        return buffer[start] == '-' && position > start + 1
                ? -digits(what, start, start + 1)
                : digits(what, start, start);
    }

    /** Takes the 3 and the star of {@code 3*0.0}; takes nothing and returns 1 if the next word does not start so. */
    int nextRepeatCount() {
        int start = position;
        int end = start;
        while (end < lineEnd && isDigit(buffer[end])) {
            end++;
        }
        if (end == start || end == lineEnd || buffer[end] != '*') {
            return 1;
        }
        position = end;
        int count = digits("a repeat count", start, start);
        position++;
        return count;
    }

    /** Refuses a header's promise of more numbers than the file has room for, at a digit and a blank each. */
    public void requireRoom(long numbers, String promise) {
        if (numbers > (capacity + 1) / 2) {
            throw error(promise + ", but the file is too short to hold them; is it truncated?");
        }
    }

    /** The value of the word that was just taken from {@code start}, whose digits begin at {@code first}. */
    private int digits(String what, int start, int first) {
        long value = 0;
        for (int at = first; at < position; at++) {
            if (!isDigit(buffer[at])) {
                throw unexpected(what, start);
            }
            value = 10 * value + (buffer[at] - '0');
            if (value > Integer.MAX_VALUE) {
                throw error(quote(start) + " is too large for " + what);
            }
        }
        return (int) value;
    }

    /** Takes a finite number, whose exponent may be Fortran's {@code D}; {@code what} names it in an error. */
    public double nextDouble(String what) {
        int start = takeWord(what);
        int length = position - start;
        byte last = buffer[position - 1];
        // Java's syntax would also let through NaN, Infinity and a suffix such as the f of 1f.
        if (length > LONGEST_NUMBER || !(isDigit(last) || last == '.')) {
            throw unexpected(what, start);
        }
        double value = parse(start, length);
        if (!Double.isFinite(value)) {
            throw unexpected(what, start);
        }
        return value;
    }

    /** A fault of the current line. */
    public InputException error(String cause) {
        return lines.error(cause);
    }

    @Override
    public void close() {
        lines.close();
    }

    private double parse(int start, int length) {
        try {
            for (int at = start; at < start + length; at++) {
                if (buffer[at] == 'D' || buffer[at] == 'd') {
                    byte[] word = Arrays.copyOfRange(buffer, start, start + length);
                    word[at - start] = 'E';
                    return JavaDoubleParser.parseDouble(word);
                }
            }
            return JavaDoubleParser.parseDouble(buffer, start, length);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Moves past the next word and returns where it starts. */
    private int takeWord(String what) {
        if (!hasWord()) {
            throw error("the line ends before " + what);
        }
        int start = position;
        while (position < lineEnd && !lines.isBlank(buffer[position]) && !opensComment(buffer[position])) {
            position++;
        }
        return start;
    }

    private InputException unexpected(String what, int start) {
        return error("expected " + what + " but found " + quote(start));
    }

    private String quote(int start) {
        String word = TextFiles.decode(buffer, start, Math.min(position, start + LONGEST_QUOTATION));
        return "'" + word.replaceAll("\\p{C}", "?") + "'";
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    private static boolean opensComment(byte character) {
        return character == '%' || character == '#';
    }
}
