/** Stillair. Only the types that are marked {@link org.stillair.PublicApi} are for other programs to use. */
@NullMarked
package org.stillair;

import org.jspecify.annotations.NullMarked;
