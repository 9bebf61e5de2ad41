/** The commands. They get their streams and folder from a {@code Terminal}, and so run alike in any host. */
@NullMarked
package org.relight.commands;

import org.jspecify.annotations.NullMarked;
