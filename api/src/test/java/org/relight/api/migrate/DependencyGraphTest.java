package org.relight.api.migrate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

class DependencyGraphTest {
    private final ScenarioBuilder scenario = Scenario.builder()
            .node(Node.of("A"))
            .node(Node.of("B"))
            .node(Node.of("C"))
            .link(new Link("AB", "A", "B", OptionalDouble.empty(), 2, false))
            .link(Link.of("BC1", "B", "C"))
            .link(Link.of("BC2", "B", "C"));

    private static Lightpath path(String id, String route, Integer... wavelengths) {
        return Lightpath.of(id, List.of(route.split("")), List.of(wavelengths));
    }

    /** Whether a new lightpath has to wait for an old one that is to be torn down. */
    private boolean waits(Lightpath wanted, Lightpath old) {
        DependencyGraph graph =
                DependencyGraph.of(scenario.current(old).target(wanted).build());
        assertEquals(Action.SETUP, graph.action(graph.indexOf("new")));
        assertEquals(Action.TEARDOWN, graph.action(graph.indexOf("old")));
        return graph.blockers(graph.indexOf("new")).length > 0;
    }

    @Test
    void oppositeDirectionsAreApart() {
        assertFalse(waits(path("new", "AB", 1), path("old", "BA", 1)));
    }

    @Test
    void aDuplexLightpathHoldsBothDirections() {
        assertTrue(waits(path("new", "AB", 1), path("old", "BA", 1).withBidirectional(true)));
    }

    @Test
    void fibresAreApart() {
        assertFalse(waits(path("new", "AB", 1).withHops(List.of(), List.of(2)), path("old", "AB", 1)));
    }

    @Test
    void parallelLinksAreApart() {
        assertFalse(waits(
                path("new", "BC", 1).withHops(List.of("BC1"), List.of()),
                path("old", "BC", 1).withHops(List.of("BC2"), List.of())));
    }

    @Test
    void oneSharedWavelengthOfSeveralIsEnough() {
        assertTrue(waits(path("new", "AB", 1, 2, 3), path("old", "AB", 3, 4)));
    }

    @Test
    void aSharedTransmitterIsEnough() {
        OptionalInt one = OptionalInt.of(1);
        assertTrue(waits(
                path("new", "AB", 1).withTransceivers(one, OptionalInt.empty()),
                path("old", "AB", 2).withTransceivers(one, one)));
    }

    @Test
    void aConnectionDoesNotWaitForItsOwnResources() {
        DependencyGraph graph = DependencyGraph.of(scenario.current(path("x", "AB", 1, 2))
                .target(path("x", "AB", 2, 3))
                .build());
        assertEquals(Action.MOVE, graph.action(0));
        assertArrayEquals(new int[0], graph.blockers(0));
    }

    @Test
    void onlyAConnectionWithTheVerySameResourcesStays() {
        scenario.current(path("same", "AB", 1).withBidirectional(true))
                .target(path("same", "BA", 1).withBidirectional(true));
        scenario.current(path("narrower", "AB", 2, 3)).target(path("narrower", "AB", 2));
        DependencyGraph graph = DependencyGraph.of(scenario.build());
        assertEquals(-1, graph.indexOf("same"));
        assertEquals(0, graph.indexOf("narrower"));
    }

    @Test
    void aClashNamesBothLines() {
        scenario.at(new Origin("a.json", 5)).current(path("c3", "AB", 7));
        scenario.at(new Origin("a.json", 14)).current(path("c12", "AB", 7)).declare(Scenario.Part.TARGET);
        String message = assertThrows(BadInputException.class, () -> DependencyGraph.of(scenario.build()))
                .getMessage();
        assertTrue(
                message.startsWith("a.json:14: c12 uses wavelength 7 from A to B (link AB), and so does c3 (line 5)."),
                message);
    }

    @Test
    void aMissingTargetIsNoOrderToTearEverythingDown() {
        Scenario onlyCurrent = scenario.current(path("x", "AB", 1)).build();
        assertThrows(BadInputException.class, () -> DependencyGraph.of(onlyCurrent));
    }
}
