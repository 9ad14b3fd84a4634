/**
 * Makes {@code report.html} from the files in a run's or a study's folder. Java chooses what to show; the page's script
 * has ECharts draw it. May use output, casefile, comparison, input and physics.
 */
@NullMarked
package org.stillair.launch.report;

import org.jspecify.annotations.NullMarked;
