/**
 * What a problem is. A {@link org.relight.api.problem.Problem} is one instance with its rules, and is all that the
 * planner needs. A {@link org.relight.api.problem.ProblemType} service adds a command and a file format for it.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.relight.api.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
