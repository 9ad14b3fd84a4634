package org.stillair.flow.terms;

import org.stillair.physics.flux.Fluxes;

/** How much of the field a face sees. */
public enum Reach {
    /** Its two volumes alone, with no dissipation of any kind. */
    CENTRAL,
    /** Its two volumes alone, with convection split by its spectral radius whatever the scheme's flux. */
    SCALAR,
    /** Its two volumes alone, with the whole of a first-order upwind flux's dissipation. */
    UPWIND,
    /** Its two volumes alone: first-order convection and thin-layer diffusion. See {@link Fluxes#firstOrder}. */
    NEIGHBOURS,
    /** The same with the dissipation that suits a preconditioner. See {@link Fluxes#lean}. */
    LEAN,
    /** Its two volumes alone, for all but the convection of the mean flow. */
    REMAINDER,
    /** Their gradients too: the full second-order scheme. */
    GRADIENTS
}
