/** Tables as people save them: CSV, TSV and xlsx. */
@NullMarked
package org.relight.formats.table;

import org.jspecify.annotations.NullMarked;
