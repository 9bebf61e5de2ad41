/** Formats of lines and columns. */
@NullMarked
package org.relight.formats.text;

import org.jspecify.annotations.NullMarked;
