/**
 * The entry point, which works out how this process was started: alone, by srun or by mpjrun. May use every module and
 * the rest of launch.
 */
@NullMarked
package org.stillair.launch;

import org.jspecify.annotations.NullMarked;
