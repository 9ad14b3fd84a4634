/** SLURM: job scripts, submitting them, and what an allocation says about itself. May use input. */
@NullMarked
package org.stillair.launch.slurm;

import org.jspecify.annotations.NullMarked;
