/** The command and the plan file of {@code defragment}. */
@NullMarked
package org.relight.problems.defragment;

import org.jspecify.annotations.NullMarked;
