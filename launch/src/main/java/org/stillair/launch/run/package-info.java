/**
 * One run, from the shares of a mesh to the results, as each rank goes through it. May use every module, and the rest
 * of launch but its commands, options and studies.
 */
@NullMarked
package org.stillair.launch.run;

import org.jspecify.annotations.NullMarked;
