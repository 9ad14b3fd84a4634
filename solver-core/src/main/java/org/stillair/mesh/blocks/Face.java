package org.stillair.mesh.blocks;

/** An outer face of one piece of a mesh, with its nodes in order round it. */
record Face(String boundary, int[] nodes) {}
