/** The command, the plan file and the generator of {@code design}. */
@NullMarked
package org.relight.problems.design;

import org.jspecify.annotations.NullMarked;
