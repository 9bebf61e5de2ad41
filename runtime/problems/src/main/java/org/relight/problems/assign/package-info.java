/** The {@code assign} command's plan file and summary, and its family of instances. */
@NullMarked
package org.relight.problems.assign;

import org.jspecify.annotations.NullMarked;
