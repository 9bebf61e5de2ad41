/** Our own method for {@code design}: simulated annealing over lightpaths and the traffic on them. */
@NullMarked
package org.relight.heuristics.groom;

import org.jspecify.annotations.NullMarked;
