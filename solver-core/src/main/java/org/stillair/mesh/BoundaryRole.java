package org.stillair.mesh;

/** What a mesh file says that one of its boundaries is. */
public enum BoundaryRole {
    WALL,
    /** A wall without friction, even in viscous flow. */
    INVISCID_WALL,
    SYMMETRY,
    FARFIELD,
    INFLOW,
    OUTFLOW
}
