/**
 * Stillair as a library, for optimisation loops and other programs that solve one case many times. Start with {@link
 * org.stillair.api.Simulation}. May use launch and every module below it.
 */
@NullMarked
package org.stillair.api;

import org.jspecify.annotations.NullMarked;
