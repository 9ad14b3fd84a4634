/**
 * Control volumes: the geometry that every discretisation sees, whole or as one rank's part. May use mesh, graph,
 * comm and input.
 */
@NullMarked
package org.stillair.volumes;

import org.jspecify.annotations.NullMarked;
