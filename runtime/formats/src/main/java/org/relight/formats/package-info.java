/** Opens files and hands them to the reader or writer for their format. */
@NullMarked
package org.relight.formats;

import org.jspecify.annotations.NullMarked;
