/**
 * Reads Gmsh's formats 2.2 and 4.1, text and binary. May use mesh and input.
 */
@NullMarked
package org.stillair.mesh.format.gmsh;

import org.jspecify.annotations.NullMarked;
