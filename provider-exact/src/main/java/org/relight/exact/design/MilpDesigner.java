package org.relight.exact.design;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.exact.NativeSolvers;
import org.relight.toolkit.design.Plant;

/**
 * The integer program of Huiban and Mateus. Its relaxation with wavelength conversion is solved first, for a bound and
 * because its solution can mostly be given wavelengths as it is. It starts from the best design so far.
 */
@Component
@SolverProperties(
        name = "milp",
        problem = DesignProblem.NAME,
        role = Role.PROVES,
        description = "The paper's source formulation, in SCIP.",
        auto = false,
        options = {
            "cuts=true: Add the cuts of the paper's section 4.",
            "conversion=true: First solve the relaxation with wavelength conversion.",
            "variables=250000: The largest model to build. Each variable takes some kB outside Java's heap."
        })
public final class MilpDesigner implements Solver<DesignProblem, Design> {
    @Override
    public void solve(DesignProblem problem, SolverContext<Design> context) {
        limitation().ifPresentOrElse(context::warn, () -> {
            Plant plant = new Plant(problem);
            boolean cuts = context.options().isOn("cuts");
            boolean converting = context.options().isOn("conversion") || plant.grid == Plant.UNLIMITED;
            new Proof(plant, context, cuts, List.of())
                    .run(converting ? List.of(Formulation.CONVERTING, Formulation.WHOLE) : List.of(Formulation.WHOLE));
        });
    }

    @Override
    public Optional<String> limitation() {
        return NativeSolvers.obstacle().map(why -> "Does nothing, because " + why + ".");
    }
}
