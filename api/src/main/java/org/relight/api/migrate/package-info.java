/**
 * Migration: switch live connections to a target routing one by one, with the fewest interruptions. The model is that
 * of Coudert, Huc, Mazauric, Nisse and Sereni, "Reconfiguration of the Routing in WDM Networks with Two Classes of
 * Services".
 */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.migrate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
