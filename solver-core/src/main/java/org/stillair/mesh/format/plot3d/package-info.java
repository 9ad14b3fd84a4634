/**
 * Reads Plot3D grids, with NASA's neutral map files. May use mesh, mesh.blocks and input.
 */
@NullMarked
package org.stillair.mesh.format.plot3d;

import org.jspecify.annotations.NullMarked;
