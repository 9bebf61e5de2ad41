/** Proofs and lower bounds for {@code migrate}. */
@NullMarked
package org.relight.exact.migrate;

import org.jspecify.annotations.NullMarked;
