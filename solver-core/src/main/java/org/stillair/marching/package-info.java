/**
 * The time-marching methods: multistage and implicit smoothers, multigrid round them, and dual time round any steady
 * solver. May use steady, linear, volumes and comm, and knows no physics.
 */
@NullMarked
package org.stillair.marching;

import org.jspecify.annotations.NullMarked;
