/**
 * Cartesian cut cells: a balanced quadtree, cut by a region's outline into cell-centred control volumes. May use
 * cases, volumes, mesh, input and setup.
 */
@NullMarked
package org.stillair.cases.cut;

import org.jspecify.annotations.NullMarked;
