/** Live connections on dense integers, and the order in which they can get from one set of places to another. */
@NullMarked
package org.relight.toolkit.relocate;

import org.jspecify.annotations.NullMarked;
