package org.relight.api.transition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relight.api.input.BadInputException;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.InvalidPlanException;

class TransitionProblemTest {
    private static ScenarioBuilder triangle(int transceivers) {
        ScenarioBuilder scenario = Scenario.builder();
        Stream.of("A", "B", "C")
                .forEach(id -> scenario.node(
                        new Node(id, OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.of(transceivers))));
        return scenario.link(Link.of("AB", "A", "B"))
                .link(Link.of("BC", "B", "C"))
                .link(Link.of("CA", "C", "A"));
    }

    private static Lightpath path(String id, String from, String to) {
        return Lightpath.of(id, List.of(from, to), List.of(1));
    }

    /** The old lightpath passes its transmitter on to x, and its receiver to y. */
    private static TransitionProblem split() {
        OptionalInt one = OptionalInt.of(1);
        return TransitionProblem.of(
                triangle(1)
                        .current(path("old", "A", "B").withTransceivers(one, one))
                        .target(path("x", "A", "C").withTransceivers(one, one))
                        .target(path("y", "C", "B").withTransceivers(one, one))
                        .build(),
                "mdt");
    }

    @Test
    void countsTheReceiverThatWaits() throws Exception {
        TransitionProblem problem = split();
        TransitionPlan plan = problem.plan(List.of("x", "y"), Map.of());
        assertEquals(Map.of("x", 1.5, "y", 1.0), problem.disruptions(plan));
        assertEquals(Map.of("mdt", 1.25, "md", 1.5, "conflicting", 2.0), problem.replay(plan));
    }

    @Test
    void refusesAPlanThatIsOutOfOrderOrUnfinished() {
        Step down = new Step(Action.TEARDOWN, "old");
        Step x = new Step(Action.SETUP, "x");
        Step y = new Step(Action.SETUP, "y");
        Map.of(List.of(x, down, y), "in its way", List.of(down, x), "setup y", List.of(down, x, y, y), "twice")
                .forEach((steps, cause) -> {
                    String message = assertThrows(
                                    InvalidPlanException.class,
                                    () -> split().replay(new TransitionPlan(steps, Map.of())))
                            .getMessage();
                    assertTrue(message.contains(cause), message);
                });
    }

    @Test
    void leavesALightpathThatIsOnBothSides() throws Exception {
        TransitionProblem problem = TransitionProblem.of(
                triangle(2)
                        .current(path("old", "A", "B"))
                        .target(path("new", "A", "B"))
                        .build(),
                "md");
        assertEquals(List.of(), problem.plan(List.of(), Map.of()).steps());
        assertEquals(
                Map.of("old", path("new", "A", "B").withTransceivers(OptionalInt.of(1), OptionalInt.of(1))),
                problem.kept());
    }

    @Test
    void namesTheNodeWithTooFewTransceivers() {
        String message = assertThrows(
                        BadInputException.class,
                        () -> TransitionProblem.of(
                                triangle(1)
                                        .current(path("old", "B", "C"))
                                        .target(path("x", "A", "B"))
                                        .target(path("y", "A", "C"))
                                        .build(),
                                "mdt"))
                .getMessage();
        assertTrue(message.contains("A has 1 "), message);
    }
}
