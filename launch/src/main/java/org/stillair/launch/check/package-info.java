/**
 * Finds what is legal in a mesh and its case, but would spoil the answer or stop it from converging. May use solver-core.
 */
@NullMarked
package org.stillair.launch.check;

import org.jspecify.annotations.NullMarked;
