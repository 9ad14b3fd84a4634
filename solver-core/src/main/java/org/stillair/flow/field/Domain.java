package org.stillair.flow.field;

import java.util.List;
import java.util.stream.IntStream;
import org.stillair.graph.Graph;
import org.stillair.reconstruction.Layers;
import org.stillair.reconstruction.Mirrors;
import org.stillair.setup.BoundaryKind;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/** A rank's volumes, with what the case says of their boundaries. */
public record Domain(Subdomain part, List<BoundaryKind> kinds, Graph graph, Mirrors mirrors, Layers layers) {
    public static Domain of(Subdomain part, List<BoundaryKind> kinds, boolean viscous) {
        ControlVolumes volumes = part.volumes();
        Graph graph = volumes.graph();
        List<ControlVolumes.Patch> planes = patchesOf(kinds, BoundaryKind.Symmetry.class)
                .mapToObj(volumes.patches()::get)
                .toList();
        List<ControlVolumes.Patch> walls = patchesOf(kinds, BoundaryKind.Wall.class)
                .mapToObj(volumes.patches()::get)
                .toList();
        // No cell has its centre on a plane.
        Mirrors mirrors = new Mirrors(volumes, volumes.cellCentred() ? List.of() : planes, viscous ? walls : List.of());
        return new Domain(part, kinds, graph, mirrors, new Layers(volumes, graph, mirrors));
    }

    public ControlVolumes volumes() {
        return part.volumes();
    }

    /** The places of the walls among the patches. */
    public int[] walls() {
        return patchesOf(kinds, BoundaryKind.Wall.class).toArray();
    }

    /** Whether all of a volume's neighbours are owned, so that it can be worked on before the halo arrives. */
    boolean needsNoHalo(int volume) {
        return volume < part.owned() && graph.neighboursOf(volume).allMatch(other -> other < part.owned());
    }

    private static IntStream patchesOf(List<BoundaryKind> kinds, Class<? extends BoundaryKind> type) {
        return IntStream.range(0, kinds.size()).filter(patch -> type.isInstance(kinds.get(patch)));
    }
}
