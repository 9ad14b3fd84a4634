/**
 * Cartesian cut cells: a balanced quadtree, cut by a region's outline into cell-centred control volumes. May use the
 * rest of cases, and volumes.
 */
@NullMarked
package org.stillair.cases.cut;

import org.jspecify.annotations.NullMarked;
