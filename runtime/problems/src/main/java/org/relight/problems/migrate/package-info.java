/** The {@code migrate} command's options, plan file and summary, and its families of instances. */
@NullMarked
package org.relight.problems.migrate;

import org.jspecify.annotations.NullMarked;
