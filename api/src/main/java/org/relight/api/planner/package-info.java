/** What a host calls: hand the {@link org.relight.api.planner.Planner} service a problem, and get a verified plan. */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.planner;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
