/** A rank's share of a mesh as bytes, for messages and for block files. May use mesh, volumes, comm and input. */
@NullMarked
package org.stillair.partition.packing;

import org.jspecify.annotations.NullMarked;
