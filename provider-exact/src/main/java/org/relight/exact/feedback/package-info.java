/** Smallest feedback vertex sets, and lower bounds on them. */
@NullMarked
package org.relight.exact.feedback;

import org.jspecify.annotations.NullMarked;
