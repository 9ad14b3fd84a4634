/**
 * Each set of equations with its state and the solvers that suit it, behind one interface. May use all of solver-core,
 * coupled and the preconditioners.
 */
@NullMarked
package org.stillair.parallel.model;

import org.jspecify.annotations.NullMarked;
