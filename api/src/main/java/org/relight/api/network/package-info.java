/**
 * The network model: nodes, links, lightpaths and the resources that they hold, gathered in a {@link
 * org.relight.api.network.Scenario}. Everything here is immutable, but for the builder, and uses the user's own ids.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.network;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
