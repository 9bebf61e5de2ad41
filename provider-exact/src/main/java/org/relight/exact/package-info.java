/** What the exact solvers of several problems share. */
@NullMarked
package org.relight.exact;

import org.jspecify.annotations.NullMarked;
