/**
 * Makes one mesh of several blocks, by joining their faces where they coincide. May use mesh and input.
 */
@NullMarked
package org.stillair.mesh.blocks;

import org.jspecify.annotations.NullMarked;
