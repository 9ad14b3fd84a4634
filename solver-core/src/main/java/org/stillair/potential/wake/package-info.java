/** Finds trailing edges on a partitioned mesh, and the sheets behind them across which the potential jumps. */
@NullMarked
package org.stillair.potential.wake;

import org.jspecify.annotations.NullMarked;
