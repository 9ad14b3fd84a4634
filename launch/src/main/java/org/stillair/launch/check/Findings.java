package org.stillair.launch.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stillair.mesh.Mesh;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.FlowCase;

/** What a user should look at before solving. Each finding is a sentence that says where. */
public final class Findings {
    private Findings() {}

    /** For a mesh alone, of whose boundaries only some {@code kinds} may be known. */
    public static List<String> of(Mesh mesh, Map<String, BoundaryKind> kinds) {
        return ofGeometry(new Surface(mesh, kinds)).toList();
    }

    public static List<String> of(Mesh mesh, FlowCase flowCase) {
        Map<String, BoundaryKind> kinds = new HashMap<>();
        for (int index = 0; index < mesh.boundaries().size(); index++) {
            kinds.put(mesh.boundaries().get(index).name(), flowCase.boundaries().get(index));
        }
        Surface surface = new Surface(mesh, kinds);
        Stream<String> ofFlow = Stream.of(
                        FirstCells.find(surface, flowCase.flow()),
                        FarField.find(surface, flowCase),
                        Axes.findWrongAxis(surface, flowCase.reference()),
                        Axes.findCrossedPlane(surface, flowCase))
                .flatMap(Optional::stream);
        return Stream.concat(ofGeometry(surface), ofFlow).toList();
    }

    private static Stream<String> ofGeometry(Surface surface) {
        return Stream.concat(DuplicateNodes.find(surface).stream(), MirrorPlane.findBent(surface).stream());
    }
}
