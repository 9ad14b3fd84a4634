/**
 * Reads and writes SU2's native mesh format. May use mesh and input.
 */
@NullMarked
package org.stillair.mesh.format.su2;

import org.jspecify.annotations.NullMarked;
