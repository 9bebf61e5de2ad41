/** What the local searches of several problems share. */
@NullMarked
package org.relight.heuristics;

import org.jspecify.annotations.NullMarked;
