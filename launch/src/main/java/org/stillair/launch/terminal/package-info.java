/**
 * What the commands print for people to read. May use casefile, check, output and share, and the records of the other
 * modules.
 */
@NullMarked
package org.stillair.launch.terminal;

import org.jspecify.annotations.NullMarked;
