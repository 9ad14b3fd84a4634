package org.stillair.mesh.format.gmsh;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.stillair.input.InputException;
import org.stillair.mesh.CellList;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.MeshBuilder;

/** All that a Gmsh file says. Only at its end is it known which elements are cells, and which are boundary faces. */
final class GmshModel {
    private final TaggedNodes nodes = new TaggedNodes();
    private final Map<Batch, CellList> batches = new LinkedHashMap<>();
    private final Map<Tag, Set<Integer>> groupsOfEntities = new HashMap<>();
    private final Map<Tag, String> groupNames = new HashMap<>();

    /**
     * Elements of one entity.
     *
     * @param group the physical group that the elements themselves name, or 0
     * @param repeated whether they have been listed before, for another group
     */
    record Batch(Tag entity, int group, boolean repeated) {}

    TaggedNodes nodes() {
        return nodes;
    }

    CellList elementsOf(Batch batch) {
        return batches.computeIfAbsent(batch, first -> new CellList());
    }

    void addToGroup(Tag entity, int group) {
        groupsOfEntities.computeIfAbsent(entity, first -> new LinkedHashSet<>()).add(group);
    }

    void name(Tag group, String name) {
        if (!name.isEmpty()) {
            groupNames.put(group, name);
        }
    }

    MeshBuilder toBuilder(String source) {
        batches.values().removeIf(elements -> elements.count() == 0);
        int dimension = batches.keySet().stream()
                .mapToInt(batch -> batch.entity().dimension())
                .max()
                .orElse(0);
        if (dimension < 2) {
            throw new InputException(
                    source,
                    "the file holds no cells; Gmsh saves only physical groups, so give the fluid one too,"
                            + " and mesh with gmsh -2 or gmsh -3");
        }
        MeshBuilder mesh = new MeshBuilder(source, dimension);
        mesh.addNodes(nodes.finish(source));
        batches.forEach((batch, elements) -> {
            int own = batch.entity().dimension();
            if (own == dimension && !batch.repeated()) {
                copy(elements, source, mesh, mesh::addCell);
            } else if (own == dimension - 1) {
                for (String name : boundariesOf(batch)) {
                    copy(elements, source, mesh, (type, corners) -> mesh.addFace(name, type, corners));
                }
            }
        });
        return mesh;
    }

    /** Faces in no group are named for their entity. Two names are enough for the builder to refuse the overlap. */
    private List<String> boundariesOf(Batch batch) {
        Tag entity = batch.entity();
        Set<Integer> groups =
                batch.group() != 0 ? Set.of(batch.group()) : groupsOfEntities.getOrDefault(entity, Set.of());
        if (groups.isEmpty()) {
            return List.of((entity.dimension() == 1 ? "curve-" : "surface-") + entity.number());
        }
        return groups.stream()
                .map(group -> groupNames.getOrDefault(new Tag(entity.dimension(), group), "physical-" + group))
                .distinct()
                .limit(2)
                .toList();
    }

    private void copy(CellList elements, String source, MeshBuilder mesh, BiConsumer<CellType, int[]> add) {
        Cells cells = elements.toCells();
        int[] corners = new int[CellType.MOST_NODES];
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int corner = 0; corner < cells.types()[cell].nodeCount(); corner++) {
                int tag = cells.node(cell, corner);
                corners[corner] = nodes.numberOf(tag);
                if (corners[corner] < 0) {
                    throw new InputException(
                            source, elements.line(cell), "an element names node " + tag + ", which $Nodes lacks");
                }
            }
            mesh.atLine(elements.line(cell));
            add.accept(cells.types()[cell], corners);
        }
    }
}
