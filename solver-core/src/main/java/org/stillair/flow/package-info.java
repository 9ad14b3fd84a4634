/**
 * Compressible and incompressible flow as a steady problem, and its results. Start with {@link
 * org.stillair.flow.DiscreteFlow}. With its subpackages it joins physics, volumes, ranks and matrices, and knows
 * nothing of how it is solved.
 */
@NullMarked
package org.stillair.flow;

import org.jspecify.annotations.NullMarked;
