package org.relight.exact.design;

import java.util.Arrays;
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
import org.relight.toolkit.design.Cuts;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.order.Orders;

/** Proves a design by the smallest formulation that can, with a rounded inequality for each narrow cut. */
@Component
@SolverProperties(
        name = "exact",
        problem = DesignProblem.NAME,
        role = Role.PROVES,
        description = "Network loading with cut-set inequalities, then the paper's models if need be, in SCIP.",
        options = "variables=250000: The largest model to build. Each variable takes some kB outside Java's heap.")
public final class ExactDesigner implements Solver<DesignProblem, Design> {
    private static final int MOST_CUTS = 600;

    @Override
    public void solve(DesignProblem problem, SolverContext<Design> context) {
        if (NativeSolvers.obstacle().isPresent()) {
            return;
        }
        Plant plant = new Plant(problem);
        boolean affordable =
                Formulation.LOADING.variables(plant, 1) <= context.options().integer("variables", 0, Integer.MAX_VALUE);
        List<boolean[]> all = affordable ? Cuts.of(plant) : List.of();
        List<boolean[]> narrowest = Arrays.stream(
                        Orders.sortedBy(all.size(), i -> Cuts.border(plant, all.get(i)).length))
                .limit(MOST_CUTS)
                .mapToObj(all::get)
                .toList();
        new Proof(plant, context, true, narrowest).run(List.of(Formulation.values()));
    }

    @Override
    public Optional<String> limitation() {
        return NativeSolvers.obstacle().map(why -> "Does nothing, because " + why + ".");
    }
}
