/**
 * What walls and mirror planes do besides their convective flux: the unknowns that they hold, and the stress of a
 * modelled wall. May use flow.field.
 */
@NullMarked
package org.stillair.flow.walls;

import org.jspecify.annotations.NullMarked;
