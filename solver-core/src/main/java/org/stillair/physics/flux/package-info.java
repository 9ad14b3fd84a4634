/**
 * Numerical fluxes, registered in {@link org.stillair.physics.flux.FluxKind}. May use physics and simd.
 */
@NullMarked
package org.stillair.physics.flux;

import org.jspecify.annotations.NullMarked;
