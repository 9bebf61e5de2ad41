/** The live optical state that GNPy and TransportPCE hold. */
@NullMarked
package org.relight.formats.optical;

import org.jspecify.annotations.NullMarked;
