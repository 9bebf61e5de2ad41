/** The multicommodity flow relaxation, which gives both lower bounds and the link prices that guide the search. */
@NullMarked
package org.relight.sld.flow;

import org.jspecify.annotations.NullMarked;
