/** What the instance generators of several problems share. */
@NullMarked
package org.relight.problems;

import org.jspecify.annotations.NullMarked;
