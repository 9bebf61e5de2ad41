/**
 * The {@code design} problem: lightpaths, and the routing of traffic over them, for each of several periods. After
 * Huiban and Mateus, "A MILP model for the reconfiguration problem in multi-fiber WDM networks".
 */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
