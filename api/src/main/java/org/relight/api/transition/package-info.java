/**
 * Replacing one logical topology by another with few dark transceivers. The model is that of Takagi, Zhang, Jia and
 * Takagi, "Reconfiguration heuristics for logical topologies in wide-area WDM networks".
 */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.transition;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
