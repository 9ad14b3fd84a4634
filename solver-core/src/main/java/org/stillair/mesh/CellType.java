package org.stillair.mesh;

import java.util.Arrays;

/**
 * The linear elements. Their nodes are in VTK's order, which SU2 shares.
 *
 * <p>Each lists the corners of its faces, wound so that they face outwards, and the order of corners that turns it
 * inside out.
 */
public enum CellType {
    LINE(3, 1, "0 1", "10"),
    TRIANGLE(5, 2, "01 12 20", "021"),
    QUADRILATERAL(9, 2, "01 12 23 30", "0321"),
    TETRAHEDRON(10, 3, "021 013 123 203", "0213"),
    PYRAMID(14, 3, "0321 014 124 234 304", "03214"),
    PRISM(13, 3, "012 354 0341 1452 2530", "021354"),
    HEXAHEDRON(12, 3, "0321 4567 0154 1265 2376 3047", "03214765");

    /** The most corners that a cell has. */
    public static final int MOST_NODES = 8;

    /** The most faces that a cell has. */
    public static final int MOST_FACES = 6;

    private final int vtkCode;
    private final int dimension;

    @SuppressWarnings("ImmutableEnumChecker") // never handed out
    private final int[][] faces;

    @SuppressWarnings("ImmutableEnumChecker") // never handed out
    private final int[] mirror;

    CellType(int vtkCode, int dimension, String faces, String mirror) {
        this.vtkCode = vtkCode;
        this.dimension = dimension;
        this.faces = Arrays.stream(faces.split(" ")).map(CellType::digits).toArray(int[][]::new);
        this.mirror = digits(mirror);
    }

    /** The type of a face that has two, three or four corners. */
    public static CellType ofFace(int corners) {
        return switch (corners) {
            case 2 -> LINE;
            case 3 -> TRIANGLE;
            case 4 -> QUADRILATERAL;
            default -> throw new IllegalArgumentException("no face has " + corners + " corners");
        };
    }

    public int vtkCode() {
        return vtkCode;
    }

    public int dimension() {
        return dimension;
    }

    public int nodeCount() {
        return mirror.length;
    }

    /** The number of faces; those of a triangle or a quadrilateral are its edges. */
    public int faceCount() {
        return faces.length;
    }

    /** The number of corners of one face. */
    int faceSize(int face) {
        return faces[face].length;
    }

    /** Which of the cell's corners is the face's {@code k}-th, counted anticlockwise as seen from outside. */
    int faceCorner(int face, int k) {
        return faces[face][k];
    }

    /** The corner that takes this one's place when the cell is wound the other way. */
    int mirrorCorner(int corner) {
        return mirror[corner];
    }

    private static int[] digits(String text) {
        return text.chars().map(digit -> digit - '0').toArray();
    }
}
