/** The command, the plan file and the generator of {@code defragment}. */
@NullMarked
package org.relight.problems.defragment;

import org.jspecify.annotations.NullMarked;
