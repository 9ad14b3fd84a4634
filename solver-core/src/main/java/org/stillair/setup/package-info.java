/**
 * What a flow case says, as immutable records: the stream, the boundaries and the scheme. Uses only
 * physics, to name the medium and the flux.
 */
@NullMarked
package org.stillair.setup;

import org.jspecify.annotations.NullMarked;
