package org.stillair.mesh.format.gmsh;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteOrder;
import java.nio.file.Path;
import org.stillair.input.BinaryForm;
import org.stillair.input.BinaryNumbers;
import org.stillair.input.Numbers;
import org.stillair.input.TextNumbers;

/**
 * What a file's {@code $MeshFormat} says.
 *
 * @param blocks whether the version is 4.1, which lists things in blocks, rather than 2
 * @param sizeBytes the size of a count in a binary file
 */
record GmshHeader(boolean blocks, boolean binary, int sizeBytes) {
    private static final String CONVERT = "; convert it with: gmsh FILE -save -format msh41 -o NEW.msh";

    static GmshHeader of(Path file) {
        try (TextNumbers in = new TextNumbers(file)) {
            String first = in.text();
            if (first.startsWith("(")) {
                throw in.error("this is a Fluent mesh, not one of Gmsh's; export it as CGNS");
            } else if (first.startsWith("$NOD")) {
                throw in.error("this is Gmsh's format 1, and only 2.2 and 4.1 can be read" + CONVERT);
            }
            for (String line = first; !line.isEmpty(); line = in.text()) {
                if (GmshReader.keyword(line).equals("$meshformat")) {
                    return read(in);
                }
            }
            throw in.error(first.isEmpty() ? "the file is empty" : "no line says $MeshFormat; is this a Gmsh mesh?");
        }
    }

    private static GmshHeader read(Numbers in) {
        double version = in.real("the format's version");
        if (version != 4.1 && (version < 2 || version >= 3)) {
            throw in.error("this is Gmsh's format " + version + ", and only 2.2 and 4.1 can be read" + CONVERT);
        }
        boolean binary = in.natural("0 for text or 1 for binary") != 0;
        int size = in.natural("the size of a number");
        if (binary && size != Long.BYTES && (size != Integer.BYTES || version != 4.1)) {
            throw in.error("numbers of " + size + " bytes cannot be read" + CONVERT);
        }
        return new GmshHeader(version == 4.1, binary, version == 4.1 ? size : Integer.BYTES);
    }

    Numbers open(Path file) {
        return binary ? new BinaryNumbers(file, form(byteOrder(file))) : new TextNumbers(file);
    }

    /** The line of the version is followed by the number 1. */
    private ByteOrder byteOrder(Path file) {
        try (Numbers in = new BinaryNumbers(file, form(LITTLE_ENDIAN))) {
            GmshReader.skipTo("$meshformat", in);
            in.text();
            int one = in.integer("the number that shows the byte order");
            if (one != 1 && Integer.reverseBytes(one) != 1) {
                throw in.error("the binary data is damaged; was the file copied as text?");
            }
            return one == 1 ? LITTLE_ENDIAN : BIG_ENDIAN;
        }
    }

    private BinaryForm form(ByteOrder order) {
        return new BinaryForm(order, false, sizeBytes, Double.BYTES);
    }
}
