/** Files. Readers and writers are whiteboard services; hosts reach them through {@link org.relight.api.format.Formats}. */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
