/**
 * Ordering a reconfiguration by its physical cost. The model is that of Belhareth, Coudert, Mazauric, Nisse and Tahiri,
 * "Reconfiguration with physical constraints in WDM networks".
 */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.recalibrate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
