/**
 * Routing and wavelength assignment, for scheduled and static demands. The model is that of Belgacem, Charon and Hudry,
 * "A post-optimization method to route scheduled lightpath demands with multiplicity".
 */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.assign;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
