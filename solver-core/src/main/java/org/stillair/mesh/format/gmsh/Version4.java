package org.stillair.mesh.format.gmsh;

import java.util.Arrays;
import org.stillair.input.Numbers;
import org.stillair.mesh.CellList;
import org.stillair.mesh.MeshBuilder;

/** The entities, nodes and elements of format 4.1, where physical groups are made of entities. */
final class Version4 {
    private final Numbers in;
    private final GmshModel model;

    Version4(Numbers in, GmshModel model) {
        this.in = in;
        this.model = model;
    }

    void readEntities() {
        int[] counts = new int[4];
        Arrays.setAll(counts, dimension -> MeshBuilder.promised(in, "entities", 5));
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int left = counts[dimension]; left > 0; left--) {
                Tag entity = new Tag(dimension, in.integer("an entity's tag"));
                skipReals(dimension == 0 ? 3 : 6, "a corner of an entity's box");
                for (int groups = MeshBuilder.promised(in, "physical groups", 1); groups > 0; groups--) {
                    model.addToGroup(entity, Math.abs(in.integer("a physical group")));
                }
                for (int rims = dimension == 0 ? 0 : MeshBuilder.promised(in, "entities", 1); rims > 0; rims--) {
                    in.integer("an entity's tag");
                }
            }
        }
    }

    void readNodes() {
        for (int blocks = readSectionHeader("nodes", 4); blocks > 0; blocks--) {
            int dimension = readEntity().dimension();
            boolean parametric = in.integer("0 or 1 for parametric nodes") != 0;
            int count = MeshBuilder.promised(in, "nodes", 4);
            for (int node = 0; node < count; node++) {
                model.nodes().addTag(in.natural("a node's tag"));
            }
            for (int node = 0; node < count; node++) {
                model.nodes().readPoint(in);
                skipReals(parametric ? dimension : 0, "a node's parameter");
            }
        }
    }

    void readElements() {
        GmshElement element = new GmshElement(in);
        for (int blocks = readSectionHeader("elements", 2); blocks > 0; blocks--) {
            Tag entity = readEntity();
            int code = in.integer("an element type");
            CellList elements = model.elementsOf(new GmshModel.Batch(entity, 0, false));
            for (int left = MeshBuilder.promised(in, "elements", 2); left > 0; left--) {
                in.natural("an element's tag");
                element.read(code).ifPresent(type -> elements.add(type, element.nodes(), in.line()));
            }
        }
    }

    /** Returns the number of blocks. */
    private int readSectionHeader(String things, int numbersEach) {
        int blocks = MeshBuilder.promised(in, "blocks", 4);
        MeshBuilder.promised(in, things, numbersEach);
        in.natural("the lowest tag");
        in.natural("the highest tag");
        return blocks;
    }

    private Tag readEntity() {
        int dimension = in.integer("an entity's dimension");
        if (dimension < 0 || dimension > 3) {
            throw in.error("an entity cannot have " + dimension + " dimensions");
        }
        return new Tag(dimension, in.integer("an entity's tag"));
    }

    private void skipReals(int count, String what) {
        for (int left = count; left > 0; left--) {
            in.real(what);
        }
    }
}
