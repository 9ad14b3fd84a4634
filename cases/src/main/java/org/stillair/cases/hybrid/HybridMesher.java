package org.stillair.cases.hybrid;

import java.util.ArrayList;
import java.util.List;
import org.stillair.cases.Conditions;
import org.stillair.cases.Draft;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.shape.Assembly;
import org.stillair.cases.shape.Plane;
import org.stillair.cases.structured.Airfoil;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;

/** Meshes a multi-element airfoil: stations on its walls and wakes, layers on those, and triangles out to a circle. */
final class HybridMesher {
    static final String FAR_FIELD = "farfield";

    /** How fast triangles grow with their distance from the layers, at level 1. */
    private static final double GROWTH = 0.16;

    /** The flow round a slat or a flap is faster than that along a plate, and its wall units are smaller. */
    private static final double THINNING = 0.7;

    private HybridMesher() {}

    static GeneratedMesh mesh(MultiElement airfoil, Conditions conditions) {
        double coarseness = airfoil.coarseness();
        Assembly assembly = new Assembly(airfoil.elements());
        Wakes wakes = conditions.viscous() ? Wakes.behind(assembly) : Wakes.none(assembly);
        Draft draft = new Draft(assembly.contours().get(0).source(), 2);
        Rim rim = new Rim(
                draft,
                new Stations(assembly, wakes, coarseness),
                THINNING * conditions.wallScale(assembly.length()),
                Math.pow(Layers.GROWTH, coarseness));
        List<List<Column>> columns = new ArrayList<>();
        for (int index = 0; index < airfoil.elements().size(); index++) {
            Draft.Boundary wall = draft.boundary(airfoil.elements().get(index).name(), new BoundaryKind.Wall());
            columns.addAll(rim.round(assembly.contours().get(index), wakes.of(index), wall));
        }
        // Cells that line up with inviscid flow pass nothing across it, so the slow fluid of the start would never
        // leave a cove.
        if (conditions.viscous()) {
            Layers.grow(columns, draft);
        }

        List<List<Node>> fronts = new ArrayList<>();
        columns.forEach(loop -> fronts.add(loop.stream().map(Column::tip).toList()));
        double growth = Math.min(0.7, GROWTH * coarseness);
        NodeSpacing sizes = new NodeSpacing(spacingsOf(fronts), growth);
        fronts.add(0, farField(assembly, (int) Math.ceil(2 * Math.PI / growth), draft));
        Triangulation.fill(fronts, sizes, draft);
        return draft.finish();
    }

    private static List<NodeSpacing.Source> spacingsOf(List<List<Node>> fronts) {
        List<NodeSpacing.Source> sources = new ArrayList<>();
        for (List<Node> front : fronts) {
            for (int k = 0; k < front.size(); k++) {
                Vector3 from = front.get(k).at();
                Vector3 to = Plane.round(front, k + 1).at();
                sources.add(new NodeSpacing.Source(from.towards(to, 0.5), Plane.distance(from, to)));
            }
        }
        return sources;
    }

    private static List<Node> farField(Assembly assembly, int cells, Draft draft) {
        Vector3 radius = new Vector3(Airfoil.FAR_FIELD * assembly.length(), 0, 0);
        List<Node> circle = new ArrayList<>();
        for (int k = 0; k < cells; k++) {
            circle.add(Node.in(draft, assembly.centre().plus(Plane.turned(radius, 2 * Math.PI * k / cells))));
        }
        draft.boundary(FAR_FIELD, new BoundaryKind.FarField())
                .addLine(0, cells, k -> Plane.round(circle, k).id());
        return circle;
    }
}
