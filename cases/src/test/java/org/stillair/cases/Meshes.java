package org.stillair.cases;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.WallDistance;

/** What the generators' tests measure. */
public final class Meshes {
    public static final Conditions TURBULENT = new Conditions(true, 6e6, 0.2, false);
    public static final Conditions INVISCID = new Conditions(false, 0, 0.2, false);

    private Meshes() {}

    public static List<Vector3> nodesOf(Mesh mesh, String boundary) {
        return mesh.boundaries().stream()
                .filter(candidate -> candidate.name().equals(boundary))
                .flatMapToInt(found -> Arrays.stream(found.faces().nodes()))
                .distinct()
                .mapToObj(mesh::middleOf)
                .toList();
    }

    /** The least distance from the wall of a node that is not on it. */
    public static double firstSpacing(Mesh mesh, String wall) {
        return Arrays.stream(WallDistance.of(mesh, Set.of(wall)))
                .filter(distance -> distance > 0)
                .min()
                .orElseThrow();
    }

    /** The y of a polygon whose x rises, at some x. */
    public static double heightAt(List<Vector3> line, double x) {
        int end = 1;
        while (end < line.size() - 1 && line.get(end).x() < x) {
            end++;
        }
        Vector3 start = line.get(end - 1);
        return start.towards(line.get(end), (x - start.x()) / (line.get(end).x() - start.x()))
                .y();
    }

    /** The half thickness of a NACA 0012 with a closed trailing edge. */
    public static double naca0012(double x) {
        return 0.6 * (0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x * x + 0.2843 * x * x * x - 0.1036 * x * x * x * x);
    }
}
