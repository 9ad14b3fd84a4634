package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where a case's mesh comes from, checked but not yet read or generated.
 *
 * @param files those whose content decides the mesh
 * @param recipe all else that decides it
 */
public record MeshSource(List<Path> files, String recipe, Supplier<CaseMesh> loader) {}
