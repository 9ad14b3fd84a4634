/**
 * Compressible and incompressible flow as a steady problem: the residual, its Jacobian, and the forces. Joins physics,
 * reconstruction and volumes; knows nothing of how it is solved.
 */
@NullMarked
package org.stillair.flow;

import org.jspecify.annotations.NullMarked;
