/**
 * What a state means on one rank's volumes: its unknowns, what they conserve, and the values and gradients that
 * follow from them. Uses no other part of flow, and no matrix.
 */
@NullMarked
package org.stillair.flow.field;

import org.jspecify.annotations.NullMarked;
