/**
 * Airfoil sections and the elements that are placed from them, as points and splines. Knows no cells. May use mesh and
 * input.
 */
@NullMarked
package org.stillair.cases.shape;

import org.jspecify.annotations.NullMarked;
