/**
 * The case file: reads it, with the command line's overrides, into the solver's records, and writes it back with every
 * default filled in. Each section has its reader, and {@code Combinations} holds what is refused between them.
 * May use input, mesh, setup, steady and cases; knows no ranks and no results.
 */
@NullMarked
package org.stillair.launch.casefile;

import org.jspecify.annotations.NullMarked;
