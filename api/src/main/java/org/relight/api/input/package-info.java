/** What users typed, where they typed it, and how to tell them what is wrong with it. */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
