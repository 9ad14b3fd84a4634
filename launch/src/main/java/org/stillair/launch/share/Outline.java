package org.stillair.launch.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.stillair.cases.cut.CutMesh;
import org.stillair.cases.cut.Tiles;
import org.stillair.cases.cut.WallLines;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.checkpoint.MeshFingerprint;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Submesh;
import org.stillair.partition.packing.Encoding;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;
import org.stillair.results.WallValues;
import org.stillair.setup.BoundaryKind;

/**
 * What rank 0 keeps of a mesh once the ranks have their shares.
 *
 * @param description a few words on where it came from
 * @param cells those between its nodes; none if it is of cut cells, which have no nodes
 * @param statedTypes what its boundaries are, as far as the mesh itself says
 * @param skin all its boundaries, of which only the walls have their faces, and no cells
 */
public record Outline(
        String description, MeshFingerprint fingerprint, int cells, Map<String, String> statedTypes, Submesh skin) {
    static Outline of(CaseMesh source, Set<String> walls) {
        Optional<CutMesh> cut = source.cut().map(Tiles::cells);
        Mesh mesh = cut.map(cells -> WallLines.of(cells, walls)).orElse(source.mesh());
        return new Outline(
                source.description(),
                MeshFingerprint.of(cut.map(cells -> cells.volumes().centers()).orElse(mesh.points())),
                mesh.cells().count(),
                source.statedTypes(),
                skinOf(mesh, walls));
    }

    public int volumes() {
        return fingerprint.nodes();
    }

    public int dimension() {
        return skin.mesh().dimension();
    }

    public List<String> boundaryNames() {
        return namesOf(skin.mesh());
    }

    /** The names of the boundaries whose forces count. */
    public static Set<String> walls(Mesh mesh, Case solved) {
        List<String> names = namesOf(mesh);
        Set<String> walls = new TreeSet<>();
        for (int index = 0; index < names.size(); index++) {
            if (solved.flowCase().boundaries().get(index) instanceof BoundaryKind.Wall) {
                walls.add(names.get(index));
            }
        }
        return walls;
    }

    /** The same values, with their nodes numbered as in the skin instead of the whole mesh. */
    public WallValues onSkin(WallValues wall) {
        return new WallValues(
                wall.patch(), placesIn(skin.nodes(), wall.volumes()), wall.cp(), wall.friction(), wall.yPlus());
    }

    void pack(Packer out) {
        out.putText(description).putInt(fingerprint.nodes()).putInt(fingerprint.checksum());
        out.putInt(cells).putMap(statedTypes, out::putText);
        out.putBytes(Encoding.encode(skin));
    }

    static Outline unpack(Unpacker in) {
        return new Outline(
                in.getText(),
                new MeshFingerprint(in.getInt(), in.getInt()),
                in.getInt(),
                in.getMap(in::getText),
                Encoding.decodeSubmesh(in.getBytes()));
    }

    private static List<String> namesOf(Mesh mesh) {
        return mesh.boundaries().stream().map(Mesh.Boundary::name).toList();
    }

    private static Submesh skinOf(Mesh mesh, Set<String> walls) {
        int[] nodes = mesh.boundaries().stream()
                .filter(boundary -> walls.contains(boundary.name()))
                .flatMapToInt(wall -> Arrays.stream(wall.faces().nodes()))
                .sorted()
                .distinct()
                .toArray();
        Cells none = new Cells(new CellType[0], new int[1], new int[0]);
        List<Mesh.Boundary> boundaries = new ArrayList<>();
        for (Mesh.Boundary boundary : mesh.boundaries()) {
            Cells faces = walls.contains(boundary.name()) ? boundary.faces() : none;
            Cells renumbered = new Cells(faces.types(), faces.starts(), placesIn(nodes, faces.nodes()));
            boundaries.add(new Mesh.Boundary(boundary.name(), renumbered));
        }
        double[] points = NodeValues.pick(mesh.points(), 3, nodes);
        return new Submesh(new Mesh(mesh.dimension(), points, none, boundaries), nodes);
    }

    private static int[] placesIn(int[] sorted, int[] nodes) {
        return Arrays.stream(nodes)
                .map(node -> Arrays.binarySearch(sorted, node))
                .toArray();
    }
}
