/**
 * Translates an SU2 configuration into the keys of a case. Knows nothing of TOML; may use input and mesh.
 */
@NullMarked
package org.stillair.launch.casefile.su2;

import org.jspecify.annotations.NullMarked;
