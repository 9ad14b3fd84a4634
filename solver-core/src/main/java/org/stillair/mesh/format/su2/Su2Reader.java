package org.stillair.mesh.format.su2;

import java.nio.file.Path;
import org.stillair.input.InputException;
import org.stillair.input.LineScanner;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;

/** Reads SU2's native text format, with one zone. */
public final class Su2Reader {
    private Su2Reader() {}

    public static Mesh read(Path file) {
        int dimension = dimensionOf(file);
        MeshBuilder mesh = new MeshBuilder(file.toString(), dimension);
        try (LineScanner in = new LineScanner(file)) {
            new Su2Sections(in, dimension, mesh).read();
        }
        return mesh.build();
    }

    /** Looks ahead for NDIME, which is nearly always first but need not be. */
    private static int dimensionOf(Path file) {
        try (LineScanner in = new LineScanner(file)) {
            while (in.nextLine()) {
                if (in.upTo('=').equalsIgnoreCase("NDIME")) {
                    int dimension = in.nextInt("the number of dimensions");
                    if (dimension != 2 && dimension != 3) {
                        throw in.error("NDIME must be 2 or 3, not " + dimension);
                    }
                    return dimension;
                }
            }
            String cause = in.line() == 0 ? "the file is empty" : "no line says NDIME=; is this a whole SU2 mesh?";
            throw new InputException(file.toString(), cause);
        }
    }
}
