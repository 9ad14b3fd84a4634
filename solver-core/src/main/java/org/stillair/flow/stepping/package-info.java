/**
 * What the time-marching methods ask of a flow beyond its residual and Jacobian. May use the other subpackages of
 * flow.
 */
@NullMarked
package org.stillair.flow.stepping;

import org.jspecify.annotations.NullMarked;
