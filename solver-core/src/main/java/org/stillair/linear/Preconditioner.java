package org.stillair.linear;

/** An approximate inverse of a distributed matrix. It need not be the same linear map at each use, and may spoil its operand. */
public interface Preconditioner extends LinearOperator {
    /** Takes up new values of the matrix. */
    void update(BlockMatrix matrix);
}
