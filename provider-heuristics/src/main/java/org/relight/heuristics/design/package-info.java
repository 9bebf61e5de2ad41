/** The two heuristics for {@code design} that Huiban and Mateus compare, and bounds from its linear relaxation. */
@NullMarked
package org.relight.heuristics.design;

import org.jspecify.annotations.NullMarked;
