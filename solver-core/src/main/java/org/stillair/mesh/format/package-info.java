/**
 * Picks the reader for a mesh file. Each format has a package below this one, which may use mesh, mesh.blocks and input.
 */
@NullMarked
package org.stillair.mesh.format;

import org.jspecify.annotations.NullMarked;
