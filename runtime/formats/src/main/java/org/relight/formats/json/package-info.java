/** Relight's own scenario and plan files. */
@NullMarked
package org.relight.formats.json;

import org.jspecify.annotations.NullMarked;
