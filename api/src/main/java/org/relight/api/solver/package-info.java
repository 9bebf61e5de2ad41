/**
 * What a plug-in implements. Register a {@link org.relight.api.solver.Solver} or an {@link
 * org.relight.api.solver.Improver} as a service with {@link org.relight.api.solver.SolverProperties}, and the planner
 * finds it.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
