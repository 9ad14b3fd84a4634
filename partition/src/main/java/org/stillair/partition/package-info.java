/**
 * Cuts control volumes into blocks with METIS, and gives each rank its blocks and their halo, on every level. The only
 * package that uses JNA. May use mesh, volumes, graph, comm and input.
 */
@NullMarked
package org.stillair.partition;

import org.jspecify.annotations.NullMarked;
