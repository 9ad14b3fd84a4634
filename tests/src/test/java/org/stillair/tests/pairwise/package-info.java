/** Every pair of features, solved together on a tiny mesh or refused as docs/combinations.md says. */
@NullMarked
package org.stillair.tests.pairwise;

import org.jspecify.annotations.NullMarked;
