package org.stillair.mesh.format.cgns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stillair.mesh.CellList;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Skin;
import org.stillair.mesh.blocks.Patchwork;

/**
 * Reads an unstructured zone. A face belongs to the condition that lists it, or else to the first that lists all of its
 * nodes, or else to the section that it is in.
 */
final class UnstructuredZone {
    private final Zone zone;
    private final Patchwork mesh;
    private final String source;
    private final boolean oneOfSeveral;
    private final int nodeCount;
    private final int firstNode;
    private final CellList cells = new CellList();
    private final TreeMap<Integer, ListedFace> listed = new TreeMap<>();
    private final Set<List<Integer>> placed = new HashSet<>();

    private record ListedFace(String section, int[] nodes) {}

    UnstructuredZone(Zone zone, Patchwork mesh, String source, boolean oneOfSeveral) {
        this.zone = zone;
        this.mesh = mesh;
        this.source = source;
        this.oneOfSeveral = oneOfSeveral;
        nodeCount = zone.node().integers(1)[0];
        firstNode = mesh.addNodes(zone.points(nodeCount));
    }

    void add() {
        zone.node().children("Elements_t").stream()
                .map(node -> ElementSection.read(node, nodeCount))
                .sorted(Comparator.comparingInt(ElementSection::first))
                .forEach(this::addSection);
        if (cells.count() == 0) {
            throw zone.node().error("holds a surface but no volume cells; export the cells that fill the space too");
        }
        List<Zone.Condition> conditions = zone.conditions();
        conditions.stream().filter(condition -> !condition.atVertices()).forEach(this::addFaces);
        List<Zone.Condition> ofNodes =
                conditions.stream().filter(Zone.Condition::atVertices).toList();
        List<int[]> skin = ofNodes.isEmpty() && !oneOfSeveral ? List.of() : skin();
        ofNodes.forEach(condition -> addFacesAmongNodes(condition, skin));
        listed.values().forEach(face -> addUnclaimed(face.section(), face.nodes()));
        if (oneOfSeveral) {
            skin.forEach(nodes -> addUnclaimed(zone.node().name() + "-unnamed", nodes));
        }
    }

    private void addSection(ElementSection section) {
        Cells elements = section.elements();
        for (int element = 0; element < elements.count(); element++) {
            CellType type = elements.types()[element];
            int[] nodes = elements.nodesOf(element);
            if (type.dimension() == mesh.dimension()) {
                cells.add(type, nodes, 0);
                mesh.addCell(type, inMesh(nodes));
            } else if (type.dimension() == mesh.dimension() - 1) {
                listed.put(section.first() + element, new ListedFace(section.name(), nodes));
            }
        }
    }

    /** A condition on cells, edges or points, which some meshers write for their regions, names no face. */
    private void addFaces(Zone.Condition condition) {
        int[] indices = condition.indices();
        Stream<ListedFace> faces = condition.range()
                ? listed
                        .subMap(Math.min(indices[0], indices[1]), true, Math.max(indices[0], indices[1]), true)
                        .values()
                        .stream()
                : Arrays.stream(indices).mapToObj(listed::get).filter(Objects::nonNull);
        faces.forEach(face -> {
            placed.add(key(face.nodes()));
            mesh.addFace(condition.boundary(), inMesh(face.nodes()));
        });
    }

    private void addFacesAmongNodes(Zone.Condition condition, List<int[]> skin) {
        int[] sorted = Arrays.stream(condition.indices()).sorted().toArray();
        IntPredicate named = condition.range()
                ? node -> node + 1 >= sorted[0] && node + 1 <= sorted[1]
                : node -> Arrays.binarySearch(sorted, node + 1) >= 0;
        for (int[] nodes : skin) {
            if (named.test(nodes[0]) && Arrays.stream(nodes).allMatch(named) && placed.add(key(nodes))) {
                mesh.addFace(condition.boundary(), inMesh(nodes));
            }
        }
    }

    /** A lone zone has nothing to be joined to, so its faces that coincide are the sides of a thin wall. */
    private void addUnclaimed(String boundary, int[] nodes) {
        if (!placed.add(key(nodes))) {
            return;
        }
        if (oneOfSeveral) {
            mesh.addOpenFace(boundary, inMesh(nodes));
        } else {
            mesh.addFace(boundary, inMesh(nodes));
        }
    }

    private List<int[]> skin() {
        Cells faces = Skin.of(cells.toCells(), nodeCount, source);
        return IntStream.range(0, faces.count()).mapToObj(faces::nodesOf).toList();
    }

    private int[] inMesh(int[] nodes) {
        int[] numbers = new int[nodes.length];
        Arrays.setAll(numbers, k -> firstNode + nodes[k]);
        return numbers;
    }

    private static List<Integer> key(int[] nodes) {
        return Arrays.stream(nodes).sorted().boxed().toList();
    }
}
