/**
 * Wall models for the Spalart–Allmaras equations, which stand in for the part of a boundary layer that a mesh is too
 * coarse for (Kleb, Fidkowski and Martins 2024). May use physics, its turbulence models and setup.
 */
@NullMarked
package org.stillair.physics.wall;

import org.jspecify.annotations.NullMarked;
