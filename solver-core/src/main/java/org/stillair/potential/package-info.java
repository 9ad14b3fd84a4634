/**
 * The conservative full-potential equation on control volumes: its mass balance, its Jacobian, and the steady problem
 * that they make. It knows nothing of how it is solved.
 */
@NullMarked
package org.stillair.potential;

import org.jspecify.annotations.NullMarked;
