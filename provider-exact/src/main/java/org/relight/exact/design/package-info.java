/** Integer programs for {@code design}, from the smallest relaxation to the whole model of Huiban and Mateus. */
@NullMarked
package org.relight.exact.design;

import org.jspecify.annotations.NullMarked;
