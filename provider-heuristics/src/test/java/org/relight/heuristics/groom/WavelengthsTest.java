package org.relight.heuristics.groom;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.input.Options;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;
import org.relight.api.problem.Answer;
import org.relight.api.problem.Problem;
import org.relight.testkit.TestContext;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.design.Incumbent;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.order.Orders;

/** What happens when first fit finds no wavelengths. */
class WavelengthsTest {
    /** Four lightpaths on a line, which two wavelengths hold only if the first two get different ones. */
    @Test
    void theAssignServiceIsAsked() {
        ScenarioBuilder scenario =
                Scenario.builder().wavelengths(2).capacityGbps(1).traffic(new Traffic("t", List.of()));
        IntStream.range(0, 9).forEach(v -> scenario.node(Node.of("N" + v)));
        IntStream.range(0, 8)
                .forEach(
                        v -> scenario.link(new Link("L" + v, "N" + v, "N" + (v + 1), OptionalDouble.empty(), 1, true)));
        DesignProblem problem = DesignProblem.of(scenario.build());
        Plant plant = new Plant(problem);
        List<Light> lights = Stream.of(
                        plant.route(0, 1, 2), plant.route(5, 6, 7), plant.route(3, 4, 5), plant.route(2, 3))
                .map(route -> new Light(route, 0))
                .toList();
        List<Outline> design = List.of(new Outline(lights, List.of()));
        Options none = Options.of(List.of(), Map.of());
        assertEquals(0, new Incumbent(plant, new TestContext<>(problem, none, 1, 1)).offer(design));

        TestContext<Design> helped = new TestContext<>(problem, none, 1, 1) {
            @Override
            @SuppressWarnings("unchecked")
            public <T> Answer<T> delegate(Problem<T> other, double share, Predicate<T> enough) {
                Instance instance = new Instance((AssignmentProblem) other);
                int[] leftToRight =
                        Orders.sortedBy(instance.size(), d -> instance.call(d).source());
                return new Answer<>(
                        Optional.of((T) instance.plan(FirstFit.placeAll(instance, leftToRight, () -> false))), 0);
            }
        };
        assertEquals(-1, new Incumbent(plant, helped).offer(design));
        assertEquals(11, helped.figures().get("wavelength-links"));
    }
}
