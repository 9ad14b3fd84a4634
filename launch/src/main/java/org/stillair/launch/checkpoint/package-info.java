/** The file that a run can be resumed from. May use output, setup and input. */
@NullMarked
package org.stillair.launch.checkpoint;

import org.jspecify.annotations.NullMarked;
