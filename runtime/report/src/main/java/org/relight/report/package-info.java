/** A plan or a comparison as one page of HTML that needs nothing else. The page's script draws it from embedded data. */
@NullMarked
package org.relight.report;

import org.jspecify.annotations.NullMarked;
