/**
 * Starts ranks, or joins those that srun or mpjrun started, and ends them all when one fails. May use watch, slurm,
 * parallel.mpj and input.
 */
@NullMarked
package org.stillair.launch.ranks;

import org.jspecify.annotations.NullMarked;
