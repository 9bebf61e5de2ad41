/**
 * Tests for solvers that need no OSGi framework. Extend {@link org.relight.testkit.MigrationSolverTest} or {@link
 * org.relight.testkit.MigrationImproverTest}, or {@link org.relight.testkit.SolverTest} for a problem of your own.
 */
@NullMarked
package org.relight.testkit;

import org.jspecify.annotations.NullMarked;
