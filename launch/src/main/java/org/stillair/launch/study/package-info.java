/** Series of runs that answer one question: polars, grid studies and scaling studies. May use the rest of launch. */
@NullMarked
package org.stillair.launch.study;

import org.jspecify.annotations.NullMarked;
