/**
 * The conservative full-potential equation on control volumes: its mass balance, its Jacobian, and the steady problem
 * that they make. Its continuation eases that problem for any steady solver.
 */
@NullMarked
package org.stillair.potential;

import org.jspecify.annotations.NullMarked;
