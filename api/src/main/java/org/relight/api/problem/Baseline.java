package org.relight.api.problem;

/**
 * The plain or published method that a report sets a plan beside.
 *
 * @param problem the problem as that method takes it, with the same first objective
 * @param solver its name, or a chain
 */
public record Baseline(Problem<?> problem, String solver) {}
