/** Constructions and local searches for {@code recalibrate}, and for the cost of a migration. */
@NullMarked
package org.relight.heuristics.recalibrate;

import org.jspecify.annotations.NullMarked;
