/**
 * The planner. A job runs the stages of its chain in turn. The members of a stage each have a thread, take turns on
 * the job's cores, and meet at a board that holds the best verified plan and the bounds.
 */
@NullMarked
package org.relight.engine;

import org.jspecify.annotations.NullMarked;
