/** The output folder and the result files in it. May use solver-core and the case file's words; knows no ranks. */
@NullMarked
package org.stillair.launch.output;

import org.jspecify.annotations.NullMarked;
