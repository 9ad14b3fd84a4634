/**
 * Grids of rows and columns: the C-grid round a section, the wing that is swept from it, half an airfoil, the plate
 * and the bump. May use cases and shape.
 */
@NullMarked
package org.stillair.cases.structured;

import org.jspecify.annotations.NullMarked;
