/**
 * SLURM: job scripts, sbatch and srun, and what an allocation says about itself. May use watch, input and output's
 * exit codes.
 */
@NullMarked
package org.stillair.launch.slurm;

import org.jspecify.annotations.NullMarked;
