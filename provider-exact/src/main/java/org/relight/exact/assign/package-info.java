/** Proofs for small cases of {@code assign}. */
@NullMarked
package org.relight.exact.assign;

import org.jspecify.annotations.NullMarked;
