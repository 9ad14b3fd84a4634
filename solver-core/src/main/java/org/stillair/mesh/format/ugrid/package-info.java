/**
 * Reads AFLR3's ugrid format, text and binary, with FUN3D's mapbc. May use mesh and input.
 */
@NullMarked
package org.stillair.mesh.format.ugrid;

import org.jspecify.annotations.NullMarked;
