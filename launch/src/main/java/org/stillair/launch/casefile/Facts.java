package org.stillair.launch.casefile;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.BoundaryKind.FarField;
import org.stillair.setup.BoundaryKind.Inflow;
import org.stillair.setup.BoundaryKind.Outflow;
import org.stillair.setup.BoundaryKind.Wall;
import org.stillair.setup.Flow;
import org.stillair.setup.Scheme;
import org.stillair.steady.SolverSettings;

/**
 * What is known of a case, in which to look for {@link Feature}s: first from its file alone, and then with its mesh.
 *
 * @param boundaries those that the file names, or once the mesh is known, all of them
 */
record Facts(
        Table root,
        Flow flow,
        Scheme scheme,
        SolverSettings settings,
        Map<String, BoundaryEntry> boundaries,
        OfMesh mesh) {

    /** How nearly a gas's ratios must be the free stream's to count as those: as many digits as users tend to give. */
    private static final double SAME = 1e-4;

    /**
     * As much as is known of the mesh.
     *
     * @param stated the kinds that the mesh itself gives its boundaries
     * @param whole empty on a rank that holds only a part
     */
    record OfMesh(OptionalInt dimension, Map<String, BoundaryKind> stated, Optional<Mesh> whole) {
        static final OfMesh UNREAD = new OfMesh(OptionalInt.empty(), Map.of(), Optional.empty());
    }

    /** Whether the user gave a {@code section.key}. */
    boolean gives(String dotted) {
        return sectionOf(dotted).entries().containsKey(keyOf(dotted));
    }

    Mention mention(String dotted) {
        return sectionOf(dotted).mention(keyOf(dotted));
    }

    boolean cut() {
        return CutKeys.asked(root.declared("mesh"));
    }

    boolean hasTurbulence(Predicate<Flow.Turbulence> model) {
        return flow.turbulent() && model.test(flow.turbulence());
    }

    Optional<Mention> threeDimensions() {
        return MeshSection.generatesSpace(root.declared("mesh"))
                ? Optional.of(mention("mesh.generate"))
                : ofMesh("a 3D mesh").filter(it -> mesh.dimension.orElse(0) == 3);
    }

    Optional<Mention> cellWithoutGridLines() {
        return mesh.whole.flatMap(whole -> {
            Cells cells = whole.cells();
            return IntStream.range(0, cells.count())
                    .filter(cell ->
                            cells.types()[cell] != CellType.QUADRILATERAL && cells.types()[cell] != CellType.HEXAHEDRON)
                    .boxed()
                    .findFirst()
                    .flatMap(cell -> ofMesh("a mesh that has a " + Choices.word(cells.types()[cell]) + " at "
                            + whole.middleOf(cells.nodesOf(cell)).format(whole.dimension())));
        });
    }

    Optional<Mention> boundary(Predicate<BoundaryKind> test) {
        return namedBoundary((name, kind) -> test.test(kind));
    }

    /** An inflow or an outflow that is not the free stream's. A liquid's ratios can only be exactly one. */
    Optional<Mention> boundaryWithOwnValues() {
        Inflow stream = Inflow.ofFreeStream(flow.mach());
        double slack = flow.incompressible() ? 0 : SAME;
        return boundary(kind -> kind instanceof Inflow inflow
                ? Math.abs(inflow.totalPressure() - stream.totalPressure()) > slack
                        || Math.abs(inflow.totalTemperature() - stream.totalTemperature()) > slack
                : kind instanceof Outflow outflow && Math.abs(outflow.pressure() - 1) > slack);
    }

    Optional<Mention> inflowOfOtherTemperature() {
        double stream = Inflow.ofFreeStream(flow.mach()).totalTemperature();
        return boundary(kind -> kind instanceof Inflow inflow && Math.abs(inflow.totalTemperature() - stream) > 1e-12);
    }

    /** A boundary of a turbulent flow that is a wall to the case and not to the mesh, or the other way round. */
    Optional<Mention> changedWall() {
        return namedBoundary((name, kind) ->
                flow.turbulent() && kind instanceof Wall != mesh.stated.getOrDefault(name, kind) instanceof Wall);
    }

    Optional<Mention> noWayIn() {
        boolean closed = mesh.dimension.isPresent()
                && boundary(kind -> kind instanceof FarField || kind instanceof Inflow)
                        .isEmpty();
        return ofMesh("boundaries that include no \"farfield\" and no \"inflow\"")
                .filter(it -> closed);
    }

    private Optional<Mention> namedBoundary(BiPredicate<String, BoundaryKind> test) {
        return boundaries.entrySet().stream()
                .filter(entry -> test.test(entry.getKey(), entry.getValue().kind()))
                .findFirst()
                .map(entry -> entry.getValue().mention(entry.getKey()));
    }

    private Optional<Mention> ofMesh(String text) {
        return Optional.of(new Mention(text, root.declared("mesh").origin()));
    }

    private Table sectionOf(String dotted) {
        return root.declared(dotted.substring(0, dotted.indexOf('.')));
    }

    private static String keyOf(String dotted) {
        return dotted.substring(dotted.indexOf('.') + 1);
    }
}
