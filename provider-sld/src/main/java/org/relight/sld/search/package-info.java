/** Relight's own search for {@code assign}: ejection at a fixed number of wavelengths, guided by link prices. */
@NullMarked
package org.relight.sld.search;

import org.jspecify.annotations.NullMarked;
