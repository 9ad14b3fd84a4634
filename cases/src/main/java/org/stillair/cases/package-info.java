/**
 * What all mesh generators share. A recipe makes a family of meshes, one for each level, and says what their
 * boundaries are. May use mesh, input and setup.
 */
@NullMarked
package org.stillair.cases;

import org.jspecify.annotations.NullMarked;
