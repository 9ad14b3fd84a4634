/**
 * The time-marching methods: multistage and implicit smoothers, multigrid round them, and dual time round any steady
 * solver. May use steady, linear, volumes and what those use, and no class of physics.
 */
@NullMarked
package org.stillair.marching;

import org.jspecify.annotations.NullMarked;
