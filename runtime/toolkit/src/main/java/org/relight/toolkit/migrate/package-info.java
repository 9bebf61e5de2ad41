/** What the heuristic and the exact migration solvers have in common: reductions, and plans kept part by part. */
@NullMarked
package org.relight.toolkit.migrate;

import org.jspecify.annotations.NullMarked;
