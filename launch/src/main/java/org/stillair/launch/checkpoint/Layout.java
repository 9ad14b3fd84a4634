package org.stillair.launch.checkpoint;

import java.util.Optional;

/**
 * What a state is a state of. It has the values of each node in turn, in the order of the whole mesh.
 *
 * @param unknowns how many values each node has
 */
public record Layout(MeshFingerprint mesh, int unknowns) {
    long values() {
        return (long) mesh.nodes() * unknowns;
    }

    /** Why a state of this layout cannot start a case that needs another; empty if it can. */
    Optional<String> misfit(Layout needed) {
        if (mesh.nodes() != needed.mesh.nodes()) {
            return Optional.of("belongs to another mesh: it has " + mesh.nodes() + " nodes, and this case's has "
                    + needed.mesh.nodes());
        }
        if (mesh.checksum() != needed.mesh.checksum()) {
            return Optional.of("belongs to another mesh: its nodes are as many, but in other places");
        }
        if (unknowns != needed.unknowns) {
            return Optional.of("is of other equations: it has " + unknowns
                    + " unknowns at each node, and this case needs " + needed.unknowns);
        }
        return Optional.empty();
    }
}
