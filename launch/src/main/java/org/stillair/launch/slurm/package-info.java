/** SLURM: job scripts, sbatch and srun, and what an allocation says about itself. May use watch and input. */
@NullMarked
package org.stillair.launch.slurm;

import org.jspecify.annotations.NullMarked;
