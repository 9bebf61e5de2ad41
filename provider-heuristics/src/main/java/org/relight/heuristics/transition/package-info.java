/** Constructions and a local search for {@code transition}. */
@NullMarked
package org.relight.heuristics.transition;

import org.jspecify.annotations.NullMarked;
