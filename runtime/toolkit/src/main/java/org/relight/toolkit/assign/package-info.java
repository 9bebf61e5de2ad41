/** An assignment problem on dense integers, with its first-fit rule. Here wavelengths count from 0. */
@NullMarked
package org.relight.toolkit.assign;

import org.jspecify.annotations.NullMarked;
