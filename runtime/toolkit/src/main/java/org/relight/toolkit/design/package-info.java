/** The {@code design} problem on dense integers, and the way from a solver's choices to a plan. */
@NullMarked
package org.relight.toolkit.design;

import org.jspecify.annotations.NullMarked;
