/**
 * The gas, the liquid, and fluxes as functions of the states at a batch of faces. Knows no mesh, ranks or linear algebra; may
 * use setup and simd.
 */
@NullMarked
package org.stillair.physics;

import org.jspecify.annotations.NullMarked;
