package org.relight.api.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;
import org.relight.api.problem.InvalidPlanException;

class DesignReplayTest {
    private static final Lightpath AB = path("ab", 1, "A", "B");
    private static final Lightpath BC = path("bc", 1, "B", "C");
    private static final Lightpath AC = path("ac", 2, "A", "B", "C");
    private static final Period HOPPING = new Period(List.of(AB, BC), List.of(flow(30, "A", "B", "C")));
    private static final Period DIRECT = new Period(List.of(AC), List.of(flow(30, "A", "C")));

    private static Lightpath path(String id, int wavelength, String... route) {
        return Lightpath.of(id, List.of(route), List.of(wavelength));
    }

    private static Flow flow(double gbps, String... via) {
        return new Flow(List.of(via), gbps);
    }

    private static ScenarioBuilder line() {
        List<Traffic.Flow> flows = List.of(new Traffic.Flow("A", "C", 30));
        return Scenario.builder()
                .wavelengths(3)
                .capacityGbps(40)
                .node(Node.of("A"))
                .node(Node.of("B"))
                .node(new Node("C", OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.of(1)))
                .link(new Link("L1", "A", "B", OptionalDouble.empty(), 1, false, List.of(3)))
                .link(Link.of("L2", "B", "C"))
                .traffic(new Traffic("day", flows))
                .traffic(new Traffic("night", flows));
    }

    @Test
    void countsEveryMetric() throws InvalidPlanException {
        assertEquals(
                Map.of(
                        "wavelength-links",
                        4.0,
                        "max-link-load",
                        2.0,
                        "hops",
                        3.0,
                        "lightpath-changes",
                        4.0,
                        "routing-changes",
                        90.0,
                        "utilisation",
                        0.75,
                        "lightpaths",
                        2.0),
                DesignProblem.of(line().build()).replay(new Design(List.of(HOPPING, DIRECT))));
    }

    @Test
    void changesCountFromTheCurrentLightpathsInBothDirections() throws InvalidPlanException {
        DesignProblem problem =
                DesignProblem.of(line().current(AC.withBidirectional(true)).build());
        Design plan = new Design(List.of(DIRECT, DIRECT));
        assertEquals(2, problem.replay(plan).get("lightpath-changes"));
        assertEquals(0, problem.capped(Metric.LIGHTPATH_CHANGES, 2).shortfall(plan));
        assertTrue(problem.capped(Metric.LIGHTPATH_CHANGES, 1).shortfall(plan) > 0);
    }

    static Stream<Arguments> broken() {
        List<Flow> direct = DIRECT.flows();
        return Stream.of(
                Arguments.of(new Period(List.of(AC), List.of(flow(29, "A", "C"))), "1.0000 Gb/s too little"),
                Arguments.of(new Period(List.of(AB), direct), "lightpaths that may carry 0.0000"),
                Arguments.of(new Period(List.of(AC, BC), direct), "2 lightpaths end at C"),
                Arguments.of(new Period(List.of(AC, path("x", 2, "A", "B")), direct), "and so does ac"),
                Arguments.of(new Period(List.of(path("x", 3, "A", "B", "C")), direct), "reserved on link L1"),
                Arguments.of(new Period(List.of(path("x", 1, "A", "C")), direct), "no link does"),
                Arguments.of(new Period(List.of(AC.withBidirectional(true)), direct), "must be one-way"),
                Arguments.of(
                        new Period(List.of(AC), List.of(flow(31, "A", "C"), flow(-1, "A", "C"))), "not be negative"),
                Arguments.of(
                        new Period(List.of(AC), direct, Optional.of(List.of(new Step(Action.SETUP, "ac")))),
                        "needs a receiver"));
    }

    @ParameterizedTest
    @MethodSource("broken")
    void namesTheBrokenRule(Period night, String expected) {
        DesignProblem problem = DesignProblem.of(line().build());
        String message = assertThrows(
                        InvalidPlanException.class, () -> problem.replay(new Design(List.of(HOPPING, night))))
                .getMessage();
        assertTrue(message.startsWith("Period night: ") && message.contains(expected), message);
    }

    @Test
    void holdsTheCeilingOnUtilisation() {
        DesignProblem problem = DesignProblem.of(line().build()).withUtilisation(0.7);
        assertThrows(InvalidPlanException.class, () -> problem.replay(new Design(List.of(DIRECT, DIRECT))));
    }
}
