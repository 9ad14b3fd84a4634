package org.stillair.launch.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stillair.mesh.Box;
import org.stillair.mesh.Cells;
import org.stillair.mesh.DisjointSets;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;

/**
 * A part of a symmetry boundary that has no corner within it, and should therefore be one plane.
 *
 * @param normal its mean unit normal
 */
record MirrorPlane(String boundary, Vector3 normal, int[] nodes) {
    /** Faces that meet at over 40 degrees belong to different planes, as they do for the control volumes. */
    private static final double SAME_PLANE = Math.cos(Math.toRadians(40));

    /** The unevenness, relative to the size, that coordinates in single precision may leave. */
    private static final double FLAT = 1e-5;

    static List<MirrorPlane> of(Surface surface) {
        return surface.boundaries(BoundaryKind.Symmetry.class).stream()
                .flatMap(boundary -> split(surface, boundary))
                .toList();
    }

    /** One finding at most for each boundary. */
    static Collection<String> findBent(Surface surface) {
        Map<String, String> findings = new LinkedHashMap<>();
        of(surface).forEach(plane -> plane.bend(surface).ifPresent(bend -> findings.putIfAbsent(plane.boundary, bend)));
        return findings.values();
    }

    private static Stream<MirrorPlane> split(Surface surface, Mesh.Boundary boundary) {
        Cells faces = boundary.faces();
        Vector3[] areas = new Vector3[faces.count()];
        Arrays.setAll(areas, face -> surface.area(faces, face));
        DisjointSets planes = new DisjointSets(faces.count());
        Map<Integer, List<Integer>> unlikeFacesAtNodes = new HashMap<>();
        for (int face = 0; face < faces.count(); face++) {
            Vector3 normal = areas[face].unit();
            for (int node : faces.nodesOf(face)) {
                List<Integer> others = unlikeFacesAtNodes.computeIfAbsent(node, first -> new ArrayList<>());
                Optional<Integer> alike = others.stream()
                        .filter(other -> areas[other].unit().dot(normal) > SAME_PLANE)
                        .findFirst();
                if (alike.isPresent()) {
                    planes.join(face, alike.get());
                } else {
                    others.add(face);
                }
            }
        }
        return IntStream.range(0, faces.count())
                .boxed()
                .collect(Collectors.groupingBy(planes::find, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> new MirrorPlane(
                        boundary.name(),
                        meanNormal(members.stream().map(face -> areas[face]).toList()),
                        members.stream()
                                .flatMapToInt(face -> Arrays.stream(faces.nodesOf(face)))
                                .toArray()));
    }

    /** The areas of a closed surface cancel, and then any of them will show that it is no plane. */
    private static Vector3 meanNormal(List<Vector3> areas) {
        Vector3 sum = areas.stream().reduce(Vector3.ZERO, Vector3::plus);
        return (sum.length() > 0 ? sum : areas.get(0)).unit();
    }

    private Optional<String> bend(Surface surface) {
        ToDoubleFunction<Integer> height = node -> surface.point(node).dot(normal);
        double middle =
                Arrays.stream(nodes).boxed().mapToDouble(height).sorted().toArray()[nodes.length / 2];
        ToDoubleFunction<Integer> offset = node -> Math.abs(height.applyAsDouble(node) - middle);
        int worst = Arrays.stream(nodes)
                .boxed()
                .max(Comparator.comparingDouble(offset))
                .orElseThrow();
        double size = Box.around(surface.mesh().points(), nodes).extent().length();
        if (!(offset.applyAsDouble(worst) > FLAT * size)) {
            return Optional.empty();
        }
        return Optional.of("the symmetry plane '" + boundary + "' is not flat: the node at " + surface.place(worst)
                + " lies " + Surface.rounded(offset.applyAsDouble(worst))
                + " off it; flatten it, or make it a slip-wall");
    }
}
