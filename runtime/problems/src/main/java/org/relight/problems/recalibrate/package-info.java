/** The {@code recalibrate} command's options, plan file and summary, and its families of instances. */
@NullMarked
package org.relight.problems.recalibrate;

import org.jspecify.annotations.NullMarked;
