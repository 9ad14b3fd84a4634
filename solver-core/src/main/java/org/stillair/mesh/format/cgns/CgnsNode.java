package org.stillair.mesh.format.cgns;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;

/** A node of the CGNS tree. In HDF5 it is a group with a label, whose values are in a data set named " data". */
final class CgnsNode {
    private final CgnsFile file;
    private final Group group;

    CgnsNode(CgnsFile file, Group group) {
        this.file = file;
        this.group = group;
    }

    String name() {
        return group.getName();
    }

    /** The children of one kind, in the order of their names. */
    List<CgnsNode> children(String label) {
        return file.inTree(() -> group.getChildren().values().stream()
                .filter(node -> !node.isLink()
                        && node.isGroup()
                        && attribute(node, "label").equals(label))
                .sorted(Comparator.comparing(Node::getName))
                .map(node -> checked((Group) node))
                .toList());
    }

    Optional<CgnsNode> find(String name) {
        return file.inTree(() -> member(name) instanceof Group child ? Optional.of(checked(child)) : Optional.empty());
    }

    CgnsNode child(String name) {
        return find(name).orElseThrow(() -> error("has no " + name));
    }

    String text() {
        if (!(values() instanceof byte[] bytes)) {
            throw error("holds no text");
        }
        return new String(bytes, UTF_8).replace('\0', ' ').strip();
    }

    /** The node's values, of which there must be at least so many. */
    int[] integers(int least) {
        Object values = values();
        int[] integers = values instanceof long[] longs ? narrowed(longs) : values instanceof int[] ints ? ints : null;
        if (integers == null || integers.length < least) {
            throw error("should hold at least " + least + " whole numbers");
        }
        return integers;
    }

    double[] reals() {
        Object values = values();
        if (values instanceof float[] floats) {
            return IntStream.range(0, floats.length)
                    .mapToDouble(at -> floats[at])
                    .toArray();
        } else if (values instanceof double[] doubles) {
            return doubles;
        }
        throw error("holds no real numbers");
    }

    /** A fault whose text goes on from the node's path. */
    InputException error(String cause) {
        return file.error(
                (group instanceof HdfFile ? "the file" : group.getPath().replaceFirst("/$", "")) + " " + cause);
    }

    private CgnsNode checked(Group child) {
        CgnsNode node = new CgnsNode(file, child);
        if (attribute(child, "type").equals("LK")) {
            throw node.error("is a link; put all in one file with: cgnsconvert -h -l FILE NEW.cgns");
        }
        return node;
    }

    private @Nullable Node member(String name) {
        return file.inTree(group::getChildren).get(name);
    }

    private Object values() {
        return file.guarded(() -> {
            if (!(member(" data") instanceof Dataset data) || data.isEmpty()) {
                throw error("holds no values");
            }
            if (data.getSizeInBytes() > file.capacity(!data.getFilters().isEmpty())) {
                throw error("promises " + data.getSize() + " values, but the file is too short to hold them");
            } else if (data.getSizeInBytes() > Integer.MAX_VALUE) {
                throw error("has over 2 GB of values, which is the limit for one array; export several zones");
            }
            return data.getDataFlat();
        });
    }

    private int[] narrowed(long[] longs) {
        if (Arrays.stream(longs).anyMatch(value -> value != (int) value)) {
            throw error("holds a number beyond the limit of " + Integer.MAX_VALUE);
        }
        return Arrays.stream(longs).mapToInt(value -> (int) value).toArray();
    }

    private static String attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        return attribute != null && attribute.getData() instanceof String text ? text.strip() : "";
    }
}
