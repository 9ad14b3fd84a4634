/**
 * The Euler equations in one region and the full-potential equation round it, as one steady problem (Xu, Cai and
 * Paraschivoiu), and the choice of that region. May use solver-core and partition.
 */
@NullMarked
package org.stillair.parallel.coupled;

import org.jspecify.annotations.NullMarked;
