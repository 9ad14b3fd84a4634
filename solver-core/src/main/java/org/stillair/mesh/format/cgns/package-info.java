/**
 * Reads CGNS files in HDF5, through jHDF, which no other package uses. May use mesh, mesh.blocks and input.
 */
@NullMarked
package org.stillair.mesh.format.cgns;

import org.jspecify.annotations.NullMarked;
