/**
 * A flow solver put together for one rank of many, its start from coarse levels, and what it will cost. May use
 * solver-core, model and coupled.
 */
@NullMarked
package org.stillair.parallel;

import org.jspecify.annotations.NullMarked;
