/** Solvers that choose new places for live lightpaths: {@code defragment}, and the detours of {@code migrate}. */
@NullMarked
package org.relight.heuristics.defragment;

import org.jspecify.annotations.NullMarked;
