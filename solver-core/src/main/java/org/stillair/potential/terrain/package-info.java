/** What a rank knows of its volumes before any flow is solved: their walls, and which of them hang together. */
@NullMarked
package org.stillair.potential.terrain;

import org.jspecify.annotations.NullMarked;
