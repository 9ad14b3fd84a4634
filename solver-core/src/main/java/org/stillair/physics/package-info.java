/**
 * The gas, the liquid, and fluxes as functions of the states at a batch of faces. Knows no mesh, ranks, linear
 * algebra or case.
 */
@NullMarked
package org.stillair.physics;

import org.jspecify.annotations.NullMarked;
