/** The {@code --plugins} folder. A host with its own way to deploy bundles, such as Karaf, does without this. */
@NullMarked
package org.relight.plugins;

import org.jspecify.annotations.NullMarked;
