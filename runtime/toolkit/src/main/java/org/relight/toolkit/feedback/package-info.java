/** Reductions for the minimum feedback vertex set, which is the least total of a migration. */
@NullMarked
package org.relight.toolkit.feedback;

import org.jspecify.annotations.NullMarked;
