package org.stillair.mesh.format.gmsh;

/** What identifies an entity or a physical group: Gmsh numbers those of each dimension apart. */
record Tag(int dimension, int number) {}
