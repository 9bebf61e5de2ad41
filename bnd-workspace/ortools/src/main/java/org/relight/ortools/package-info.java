/** Unpacks and loads the native libraries that this bundle carries. */
@NullMarked
package org.relight.ortools;

import org.jspecify.annotations.NullMarked;
