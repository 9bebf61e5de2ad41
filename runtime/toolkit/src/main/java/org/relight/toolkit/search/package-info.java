/** What the searches of every problem share. */
@NullMarked
package org.relight.toolkit.search;

import org.jspecify.annotations.NullMarked;
