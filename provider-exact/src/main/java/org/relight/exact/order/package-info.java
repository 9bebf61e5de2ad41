/** Proofs and lower bounds for {@code recalibrate} and {@code transition}. */
@NullMarked
package org.relight.exact.order;

import org.jspecify.annotations.NullMarked;
