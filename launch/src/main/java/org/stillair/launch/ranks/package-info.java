/**
 * Starts ranks, or joins those that srun or mpjrun started, and ends them all when one fails. May use watch, slurm,
 * parallel.mpj, input and output's exit codes.
 */
@NullMarked
package org.stillair.launch.ranks;

import org.jspecify.annotations.NullMarked;
