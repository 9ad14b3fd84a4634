/**
 * Layers of quadrilaterals round any number of elements and their wakes, with triangles outside. May use cases, shape
 * and structured.
 */
@NullMarked
package org.stillair.cases.hybrid;

import org.jspecify.annotations.NullMarked;
