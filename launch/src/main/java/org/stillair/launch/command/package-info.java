/** One class for each subcommand, registered in {@code Stillair}. May use every module and the rest of launch. */
@NullMarked
package org.stillair.launch.command;

import org.jspecify.annotations.NullMarked;
