/** The {@code defragment} problem: choose a better place for live lightpaths, and the way there. */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.defragment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
