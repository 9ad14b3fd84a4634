/**
 * Lines between the processes of a run, beside MPJ's, over which they find each other and notice one that has failed.
 * May use parallel.mpj, input and output's exit codes.
 */
@NullMarked
package org.stillair.launch.watch;

import org.jspecify.annotations.NullMarked;
