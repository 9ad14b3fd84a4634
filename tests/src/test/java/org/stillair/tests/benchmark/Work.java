package org.stillair.tests.benchmark;

/**
 * One pass of a kernel over a mesh.
 *
 * @param bytes the least that it must move: what it reads and writes, each counted once
 */
public record Work(Runnable pass, double bytes) {}
