/** Constructions and local searches for {@code migrate}. */
@NullMarked
package org.relight.heuristics.migrate;

import org.jspecify.annotations.NullMarked;
