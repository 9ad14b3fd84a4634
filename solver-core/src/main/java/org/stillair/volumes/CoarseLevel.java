package org.stillair.volumes;

import java.util.Optional;

/**
 * One rank's share of a coarse level. On an agglomerated level a rank owns the parents of the volumes that it owns on the
 * next finer one, so values pass between them without messages. A level that is a mesh of its own has stencils instead.
 *
 * @param parents for each owned volume of the next finer level, the volume of {@code part} that contains it; empty if
 *     there are stencils
 */
public record CoarseLevel(Subdomain part, int[] parents, Optional<Stencils> stencils) {
    /**
     * How values pass between a mesh and the next finer one, neither of which is nested in the other.
     *
     * @param down interpolates from the finer mesh
     * @param up interpolates to the finer mesh
     * @param sums the transpose of {@code up}, for residuals
     */
    public record Stencils(Stencil down, Stencil up, Stencil sums) {}

    /** An agglomerated level. */
    public CoarseLevel(Subdomain part, int[] parents) {
        this(part, parents, Optional.empty());
    }

    /** A level that is a mesh of its own. */
    public CoarseLevel(Subdomain part, Stencils stencils) {
        this(part, new int[0], Optional.of(stencils));
    }
}
