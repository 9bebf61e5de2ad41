package org.relight.api.assign;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Resource;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;

/**
 * Give each demand a route and wavelengths, so that demands that overlap in time share none on a fibre, and the highest
 * wavelength is as low as can be. The scenario's current lightpaths stay where they are, for good.
 */
public final class AssignmentProblem implements Problem<Assignment> {
    /** The name that solvers register for. */
    public static final String NAME = "assign";

    /** The highest wavelength that a demand gets. */
    public static final String WAVELENGTHS = "wavelengths";

    private final Scenario scenario;
    private final Map<Resource, Lightpath> live;

    private AssignmentProblem(Scenario scenario) {
        this.scenario = scenario;
        live = scenario.holders(scenario.current());
    }

    /**
     * The problem of a scenario's demands.
     *
     * @throws BadInputException if it has none, its current lightpaths clash, or a reach in km meets a link without a length
     */
    public static AssignmentProblem of(Scenario scenario) {
        if (!scenario.has(Scenario.Part.DEMANDS)) {
            throw new BadInputException(
                    scenario.origin(),
                    "There are no \"demands\".",
                    "Add them, or name the file that has them as one more input.");
        }
        Optional<Link> unmeasured = scenario.network().links().stream()
                .filter(link -> link.km().isEmpty())
                .findFirst();
        for (Demand demand : scenario.demands()) {
            if (demand.maxKm().isPresent() && unmeasured.isPresent()) {
                throw new BadInputException(
                        scenario.originOf(unmeasured.get()),
                        "Link " + unmeasured.get().id() + " has no \"km\", but demand " + demand.id()
                                + " has a reach in km.",
                        "Give every link its length, or limit the reach by \"maxHops\".");
            }
            if (demand.multiplicity() < 1 || demand.multiplicity() > Network.MOST_WAVELENGTHS) {
                throw new BadInputException(
                        scenario.originOf(demand),
                        "Demand " + demand.id() + " asks for " + demand.multiplicity() + " wavelengths.",
                        "Give a \"multiplicity\" from 1 to " + Network.MOST_WAVELENGTHS + ".");
            }
        }
        return new AssignmentProblem(scenario);
    }

    /** The scenario that it was posed from. */
    public Scenario scenario() {
        return scenario;
    }

    /** The highest wavelength that may be used. */
    public int grid() {
        return Math.min(
                Network.MOST_WAVELENGTHS, scenario.network().wavelengths().orElse(Network.MOST_WAVELENGTHS));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> objectives() {
        return List.of(WAVELENGTHS);
    }

    /** Gives {@link #WAVELENGTHS}, the {@code wavelength-links} that the demands hold, and how many are {@code blocked}. */
    @Override
    public Map<String, Double> replay(Assignment plan) throws InvalidPlanException {
        return new AssignmentReplay(scenario, live).play(plan.lightpaths());
    }

    /** The number of blocked demands. */
    @Override
    public int shortfall(Assignment plan) {
        return scenario.demands().size() - plan.lightpaths().size();
    }

    /** Why a demand could not be carried even if it were the only one and nothing were live or reserved. */
    public Optional<String> obstacle(Demand demand) {
        if (demand.multiplicity() > grid()) {
            return Optional.of("it needs " + demand.multiplicity() + " wavelengths, and the grid has " + grid());
        }
        return Reach.obstacle(scenario.network(), demand);
    }
}
