/** The arguments and options that several commands share. May use run, casefile, slurm and input. */
@NullMarked
package org.stillair.launch.option;

import org.jspecify.annotations.NullMarked;
