/**
 * The terms of the equations, and the residual and the Jacobian that are summed from them. May use flow.field and
 * flow.walls.
 */
@NullMarked
package org.stillair.flow.terms;

import org.jspecify.annotations.NullMarked;
