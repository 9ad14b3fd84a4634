/**
 * Turbulence models, registered in {@code TurbulenceModels}. May use physics, its fluxes, setup and simd.
 */
@NullMarked
package org.stillair.physics.turbulence;

import org.jspecify.annotations.NullMarked;
