package org.relight.api.assign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;

class AssignmentReplayTest {
    private final AssignmentProblem problem = AssignmentProblem.of(Scenario.builder()
            .wavelengths(6)
            .node(Node.of("A"))
            .node(Node.of("B"))
            .node(Node.of("C"))
            .node(Node.of("D"))
            .link(new Link("AB", "A", "B", OptionalDouble.of(10), 1, false, List.of(5)))
            .link(new Link("BC", "B", "C", OptionalDouble.of(10), 1, false))
            .link(new Link("AC", "A", "C", OptionalDouble.of(10), 1, false))
            .current(Lightpath.of("live", List.of("A", "B"), List.of(6)))
            .demand(new Demand("early", "A", "B", 0, 10, 1, false, false, OptionalDouble.of(15), OptionalInt.empty()))
            .demand(new Demand("late", "A", "B", 10, 20, 1, false, false, OptionalDouble.empty(), OptionalInt.of(1)))
            .demand(new Demand("block", "B", "A", 5, 15, 2, true, true))
            .build());

    /** Lightpaths like "early AB 1", separated by commas. */
    private static Assignment plan(String paths) {
        return new Assignment(Arrays.stream(paths.split(", "))
                .map(path -> path.split(" "))
                .map(words -> Lightpath.of(
                                words[0],
                                List.of(words[1].split("")),
                                Arrays.stream(words)
                                        .skip(2)
                                        .map(Integer::valueOf)
                                        .toList())
                        .withBidirectional(words[0].equals("block")))
                .toList());
    }

    @Test
    void demandsThatOnlyTouchInTimeShareAWavelength() throws Exception {
        assertEquals(
                Map.of("wavelengths", 3.0, "wavelength-links", 4.0, "blocked", 0.0),
                problem.replay(plan("early AB 1, late AB 1, block BA 2 3")));
        assertEquals(2, problem.shortfall(plan("early AB 1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            early AB 1, block BA 1 2 | block and early use wavelength 1 from A to B
            early AB 5 | reserved or live
            early AB 6 | reserved or live
            early AB 7 | the grid ends at 6
            early ACB 1 | longer than its reach
            late ACB 1 | more hops than its reach
            early BA 1 | other ends
            early AB 1 2 | another number of wavelengths
            block BA 1 3 | adjacent
            early AB 1, early AB 2 | two lightpaths
            ghost AB 1 | is no demand
            """)
    void namesTheFirstBrokenRule(String paths, String message) {
        String actual = assertThrows(InvalidPlanException.class, () -> problem.replay(plan(paths)))
                .getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void saysWhyADemandCanNeverBeCarried() {
        assertEquals(Optional.empty(), problem.obstacle(Demand.of("x", "A", "C")));
        assertEquals(Optional.of("A is not connected to D"), problem.obstacle(Demand.of("x", "A", "D")));
        assertEquals(
                Optional.of("it needs 7 wavelengths, and the grid has 6"),
                problem.obstacle(new Demand("x", "A", "B", 0, 1, 7, false, false)));
        assertEquals(
                Optional.of("no route is within its reach; the fewest hops are 1, and the shortest route has 10 km"),
                problem.obstacle(
                        new Demand("x", "A", "B", 0, 1, 1, false, false, OptionalDouble.of(9), OptionalInt.empty())));
    }
}
