/**
 * A flow solver put together for one rank of many, its start from coarse levels, and what it will cost. May use all of
 * solver-core, and the models.
 */
@NullMarked
package org.stillair.parallel;

import org.jspecify.annotations.NullMarked;
