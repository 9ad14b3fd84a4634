/** Reads the measurements and other codes' results that a user lays over ours. May use input. */
@NullMarked
package org.stillair.launch.comparison;

import org.jspecify.annotations.NullMarked;
