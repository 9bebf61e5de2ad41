/** Boots Apache Felix for one command. This is the only code outside a bundle. */
@NullMarked
package org.relight.launcher;

import org.jspecify.annotations.NullMarked;
