/** Digraphs on dense integer vertices, for loops too hot for JGraphT. */
@NullMarked
package org.relight.toolkit.graph;

import org.jspecify.annotations.NullMarked;
