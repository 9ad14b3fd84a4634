/**
 * From the whole mesh, or from block files, to a share of it on each rank. May use casefile, checkpoint, output and
 * the other modules.
 */
@NullMarked
package org.stillair.launch.share;

import org.jspecify.annotations.NullMarked;
