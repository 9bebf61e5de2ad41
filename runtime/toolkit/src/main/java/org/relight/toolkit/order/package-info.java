/** Orderings in which a step's cost depends only on the set of steps before it: the frame, and its two evaluators. */
@NullMarked
package org.relight.toolkit.order;

import org.jspecify.annotations.NullMarked;
