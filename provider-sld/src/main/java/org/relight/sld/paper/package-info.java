/** The methods of Belgacem, Charon and Hudry, "A post-optimization method to route scheduled lightpath demands with multiplicity". */
@NullMarked
package org.relight.sld.paper;

import org.jspecify.annotations.NullMarked;
