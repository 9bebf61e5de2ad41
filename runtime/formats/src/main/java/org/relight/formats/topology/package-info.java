/** Readers of other tools' topologies and traffic. */
@NullMarked
package org.relight.formats.topology;

import org.jspecify.annotations.NullMarked;
