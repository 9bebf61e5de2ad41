/** The {@code transition} command's options, plan file and summary, and its family of instances. */
@NullMarked
package org.relight.problems.transition;

import org.jspecify.annotations.NullMarked;
