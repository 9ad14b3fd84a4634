package org.stillair.input;

import java.nio.ByteOrder;

/**
 * How a binary file stores its numbers.
 *
 * @param records whether Fortran's record lengths stand between them
 * @param naturalBytes the size of a count or an index, 4 or 8; a signed integer always has 4
 * @param realBytes the size of a real, 4 or 8
 */
public record BinaryForm(ByteOrder order, boolean records, int naturalBytes, int realBytes) {}
