package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Where a case's mesh comes from, checked but not yet read or generated.
 *
 * @param files those whose content decides the mesh
 * @param recipe all else that decides it
 * @param adapter makes the mesh instead of the loader, if it is to be adapted to the flow
 */
public record MeshSource(List<Path> files, String recipe, Supplier<CaseMesh> loader, Optional<Adapter> adapter) {
    /** Makes a mesh by solving on earlier ones. */
    @FunctionalInterface
    public interface Adapter {
        /** Takes what completes the case for a mesh. */
        CaseMesh adapt(Function<CaseMesh, Case> complete);
    }

    public MeshSource(List<Path> files, String recipe, Supplier<CaseMesh> loader) {
        this(files, recipe, loader, Optional.empty());
    }
}
