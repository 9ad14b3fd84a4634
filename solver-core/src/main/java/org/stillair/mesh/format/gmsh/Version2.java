package org.stillair.mesh.format.gmsh;

import org.stillair.input.Numbers;

/** The nodes and elements of format 2.2, where each element carries its own physical group. */
final class Version2 {
    private final Numbers in;
    private final boolean binary;
    private final GmshModel model;
    private final GmshElement element;

    Version2(Numbers in, boolean binary, GmshModel model) {
        this.in = in;
        this.binary = binary;
        this.model = model;
        element = new GmshElement(in);
    }

    void readNodes() {
        for (int left = GmshReader.countLine(in, "nodes", 4); left > 0; left--) {
            model.nodes().addTag(in.natural("a node's tag"));
            model.nodes().readPoint(in);
        }
    }

    void readElements() {
        int left = GmshReader.countLine(in, "elements", 2);
        while (left > 0) {
            left -= binary ? readRun(left) : readRow();
        }
    }

    private int readRow() {
        in.natural("an element's tag");
        readElement(in.natural("an element type"), in.natural("the number of tags"));
        return 1;
    }

    private int readRun(int most) {
        int code = in.natural("an element type");
        int count = in.natural("the number of elements of one type");
        int tags = in.natural("the number of tags");
        if (count > most) {
            throw in.error("a run of " + count + " elements is longer than the rest of its section");
        }
        for (int row = 0; row < count; row++) {
            in.natural("an element's tag");
            readElement(code, tags);
        }
        return count;
    }

    private void readElement(int code, int tags) {
        int group = tags > 0 ? Math.abs(in.integer("a physical group")) : 0;
        int entity = tags > 1 ? in.integer("an entity") : 0;
        for (int tag = 2; tag < tags; tag++) {
            in.integer("a partition");
        }
        element.read(code).ifPresent(type -> {
            // An element of several groups is listed once for each.
            GmshModel.Batch batch =
                    new GmshModel.Batch(new Tag(type.dimension(), entity), group, element.repeatsTheLast());
            model.elementsOf(batch).add(type, element.nodes(), in.line());
        });
    }
}
