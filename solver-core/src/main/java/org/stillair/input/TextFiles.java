package org.stillair.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;

/** Opens text as people save it: gzipped or not, in UTF-8 or UTF-16, with or without a byte-order mark. */
public final class TextFiles {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int LARGEST_SMALL_FILE = 16 << 20;

    private TextFiles() {}

    /** The whole of a small file, such as a case file, with every line ending in a bare line feed. */
    public static String read(Path file) {
        try (InputStream in = open(file)) {
            byte[] bytes = in.readNBytes(LARGEST_SMALL_FILE + 1);
            if (bytes.length > LARGEST_SMALL_FILE) {
                throw new InputException(file.toString(), "over 16 MB of text is too much for this kind of file");
            }
            return decode(bytes, 0, bytes.length).replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw new InputException(file.toString(), InputFiles.explain(e));
        }
    }

    /** Whether a file starts as text does. The first few whole numbers of a binary file hold pairs of zero bytes. */
    public static boolean isText(Path file) {
        return !new String(InputFiles.head(file, 64), ISO_8859_1).contains("\0\0");
    }

    /** The file's text as a stream of UTF-8, with its line endings as they are. */
    static InputStream open(Path file) throws IOException {
        InputStream in = InputFiles.open(file);
        try {
            return asUtf8(in);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** UTF-8 where the bytes allow it, else Latin-1, so that a degree sign in an old comment does no harm. */
    static String decode(byte[] bytes, int from, int to) {
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, from, to - from, ISO_8859_1);
        }
    }

    private static InputStream asUtf8(InputStream in) throws IOException {
        if (skipMark(in, 0xef, 0xbb, 0xbf)) {
            return in;
        }
        // Without a mark, UTF-16 shows in the zero byte of its first, ASCII, character.
        byte[] head = InputFiles.peek(in, 2);
        boolean wide = head.length == 2 && (head[0] == 0) != (head[1] == 0);
        if (skipMark(in, 0xff, 0xfe) || (wide && head[1] == 0)) {
            return new Transcoded(in, UTF_16LE);
        }
        return skipMark(in, 0xfe, 0xff) || wide ? new Transcoded(in, UTF_16BE) : in;
    }

    private static boolean skipMark(InputStream in, int... mark) throws IOException {
        boolean found = InputFiles.startsWith(in, mark);
        if (found) {
            in.skipNBytes(mark.length);
        }
        return found;
    }

    /** Text in another encoding, handed on as UTF-8 a piece at a time. */
    private static final class Transcoded extends InputStream {
        private final Reader source;
        private final char[] chars = new char[BUFFER_BYTES + 1];
        private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

        Transcoded(InputStream in, Charset encoding) {
            source = new InputStreamReader(in, encoding);
        }

        @Override
        public int read() throws IOException {
            return currentPiece().read();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return length == 0 ? 0 : currentPiece().read(into, offset, length);
        }

        @Override
        public void close() throws IOException {
            source.close();
        }

        private InputStream currentPiece() throws IOException {
            int count = piece.available() > 0 ? 0 : source.read(chars, 0, BUFFER_BYTES);
            if (count > 0) {
                if (Character.isHighSurrogate(chars[count - 1])) {
                    count += Math.max(0, source.read(chars, count, 1));
                }
                piece = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
            }
            return piece;
        }
    }
}
