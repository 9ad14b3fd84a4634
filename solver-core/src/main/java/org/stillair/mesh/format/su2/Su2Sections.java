package org.stillair.mesh.format.su2;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stillair.input.LineScanner;
import org.stillair.mesh.CellType;
import org.stillair.mesh.MeshBuilder;

/**
 * Reads the sections of one SU2 file, in any order. It passes over those that a flow solver has no use for, such as
 * FFD boxes, and over the columns that follow an element's nodes or a node's coordinates. Nothing is allocated on a
 * header's word.
 */
final class Su2Sections {
    private static final List<String> REQUIRED = List.of("NDIME", "NELEM", "NPOIN", "NMARK");
    private static final CellType[] TYPES = CellType.values();

    private final LineScanner in;
    private final int dimension;
    private final MeshBuilder mesh;
    private final Set<String> seen = new HashSet<>();
    private final int[] nodes = new int[CellType.MOST_NODES];

    /** What the latest header promised, while its section lasts. */
    private String promise = "";

    Su2Sections(LineScanner in, int dimension, MeshBuilder mesh) {
        this.in = in;
        this.dimension = dimension;
        this.mesh = mesh;
    }

    void read() {
        while (in.nextLine()) {
            String keyword = keyword();
            if (!keyword.isEmpty()) {
                readSection(keyword);
            }
        }
        for (String keyword : REQUIRED) {
            if (!seen.contains(keyword)) {
                throw in.error("the file ends without a line that says " + keyword + "=; is it truncated?");
            }
        }
    }

    private void readSection(String keyword) {
        if (!seen.add(keyword) && REQUIRED.contains(keyword)) {
            throw in.error(keyword + "= appears a second time; only a mesh of one zone can be read");
        }
        switch (keyword) {
            case "NELEM" ->
                readRows(keyword, "cells", () -> mesh.atLine(in.line()).addCell(readElement(), nodes));
            case "NPOIN" -> readRows(keyword, "nodes", this::readNode);
            case "NMARK" -> readMarkers();
            case "MARKER_TAG" -> throw in.error("this boundary is not among those that NMARK= counts");
            case "NZONE" -> {
                if (in.nextInt("the number of zones") > 1) {
                    throw in.error("the file has several zones; only a mesh of one zone can be read");
                }
            }
            default -> promise = "";
        }
    }

    private void readMarkers() {
        int count = in.nextInt("the number of boundaries");
        String markers = "NMARK= on line " + in.line() + " promises " + count + " boundaries";
        for (int marker = 0; marker < count; marker++) {
            expect("MARKER_TAG", markers, marker);
            String name = markerName();
            mesh.addBoundary(name);
            expect("MARKER_ELEMS", markers, marker);
            readRows("MARKER_ELEMS", "faces", () -> mesh.atLine(in.line()).addFace(name, readElement(), nodes));
        }
    }

    private String markerName() {
        String name = in.rest().replaceFirst("(^|\\s)%.*", "").strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
        if (name.isEmpty()) {
            throw in.error("the boundary has no name");
        } else if (name.equals("SEND_RECEIVE")) {
            throw in.error("SEND_RECEIVE marks a partitioned or periodic mesh; export the mesh without its halo");
        }
        return name;
    }

    private void expect(String keyword, String markers, int found) {
        if (!in.nextLine()) {
            throw in.error("the file is truncated: " + markers + ", but it ends after " + found);
        } else if (!keyword().equals(keyword)) {
            throw in.error("expected " + keyword + "= here: " + markers + ", and " + found + " have been read");
        }
    }

    /** The keyword that opens the current line, or nothing for a title or a row of a section that is passed over. */
    private String keyword() {
        if (in.atNumber() && !promise.isEmpty()) {
            throw in.error(promise + ", but more follow");
        }
        return in.upTo('=').toUpperCase(Locale.ROOT);
    }

    private void readRows(String keyword, String things, Runnable readRow) {
        int count = in.nextInt("the number of " + things);
        promise = keyword + "= on line " + in.line() + " promises " + count + " " + things;
        if (count > MeshBuilder.LIMIT) {
            throw in.error(keyword + "= promises " + count + " " + things + "; the limit is " + MeshBuilder.LIMIT);
        }
        in.requireRoom(2L * count, promise);
        for (int row = 0; row < count; row++) {
            if (!in.nextLine()) {
                throw in.error("the file is truncated: " + promise + ", but it ends after " + row);
            } else if (!in.atNumber() && !in.upTo('=').isEmpty()) {
                throw in.error(promise + ", but the next section starts after " + row);
            }
            readRow.run();
        }
    }

    private void readNode() {
        double x = in.nextDouble("a finite x coordinate");
        double y = in.nextDouble("a finite y coordinate");
        mesh.addNode(x, y, dimension == 3 ? in.nextDouble("a finite z coordinate") : 0);
    }

    /** Reads an element's nodes into {@link #nodes}. */
    private CellType readElement() {
        int code = in.nextInt("an element type");
        for (CellType type : TYPES) {
            if (type.vtkCode() == code) {
                for (int corner = 0; corner < type.nodeCount(); corner++) {
                    nodes[corner] = in.nextInt("a node number");
                }
                return type;
            }
        }
        throw in.error("unknown element type " + code + "; the linear types are 3, 5, 9, 10, 12, 13 and 14");
    }
}
