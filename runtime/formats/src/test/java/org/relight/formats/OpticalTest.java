package org.relight.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relight.api.format.PlanDocument;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Scenario;
import org.relight.formats.json.JsonPlanWriter;
import org.relight.formats.optical.GnpyRequestWriter;

class OpticalTest {
    private static final String GNPY = """
            {"elements": [
              {"uid": "trx A", "type": "Transceiver"}, {"uid": "roadm A", "type": "Roadm"},
              {"uid": "trx B", "type": "Transceiver"}, {"uid": "roadm B", "type": "Roadm"},
              {"uid": "amp", "type": "Edfa"},
              {"uid": "(A > B)-north", "type": "Fiber", "params": {"length": 80, "length_units": "km"}},
              {"uid": "(A > B)-south", "type": "Fiber", "params": {"length": 80000, "length_units": "m"}},
              {"uid": "(B > A)-south", "type": "Fiber", "params": {"length": "80"}},
              {"uid": "(B > A)-north", "type": "RamanFiber", "params": {"length": 80}}],
             "connections": [%s]}""".formatted(chains(
            "trx A,roadm A,(A > B)-north,amp,roadm B,trx B",
            "roadm A,(A > B)-south,roadm B,(B > A)-south,roadm A",
            "roadm B,(B > A)-north,roadm A"));
    private static final String RESPONSE = """
            {"result": {"response": [
              {"response-id": "1", "path-properties": {"path-route-objects": [
                {"path-route-object": {"index": 3, "num-unnum-hop": {"node-id": "roadm A"}}},
                {"path-route-object": {"index": 0, "num-unnum-hop": {"node-id": "trx B"}}},
                {"path-route-object": {"index": 1, "label-hop": {"N": -292, "M": 4}}},
                {"path-route-object": {"index": 2, "num-unnum-hop": {"node-id": "(B > A)-south_(1/2)"}}}]}},
              {"response-id": "2", "no-path": {"no-path": "NO_SPECTRUM"}}]}}""";
    private static final String REQUESTS = """
            {"path-request": [
              {"request-id": "1", "source": "trx B", "destination": "trx A"},
              {"request-id": "2", "source": "trx A", "destination": "trx B", "bidirectional": false,
               "path-constraints": {"te-bandwidth": {"spacing": 75e9, "path_bandwidth": 150e9, "effective-freq-slot": [{"N": 0, "M": null}]}}}],
             "synchronization": [{}]}""";
    private static final String OPEN_ROADM = """
            {"ietf-network:networks": {"network": [{"network-id": "openroadm-topology",
              "node": [
                {"node-id": "A-DEG1", "x:node-type": "DEGREE", "degree-attributes": {"avail-freq-maps": [{"freq-map": "%s"}]}},
                {"node-id": "B-DEG1", "node-type": "DEGREE", "supporting-node": [{"network-ref": "openroadm-network", "node-ref": "B"}]}],
              "t:link": [
                {"link-id": "ab", "link-type": "ROADM-TO-ROADM", "source": {"source-node": "A-DEG1"}, "destination": {"dest-node": "B-DEG1"},
                 "OMS-attributes": {"span": {"link-concatenation": [{"SRLG-length": "70000.0"}]}}},
                {"link-id": "ba", "link-type": "ROADM-TO-ROADM", "source": {"source-node": "B-DEG1"}, "destination": {"dest-node": "A-DEG1"}}]}]}}""".formatted("AP7/" + "/".repeat(124));
    private static final String SERVICES = """
            {"service-path-list": {"service-paths": [{"service-path-name": "gold", "path-description": {
              "aToZ-direction": {"aToZ-min-frequency": "191.325", "aToZ-max-frequency": 191.375,
                "aToZ": [{"id": "10", "resource": {"node-id": "B-DEG1"}}, {"id": "2", "resource": {"link-id": "ab"}}]},
              "zToA-direction": {"zToA-wavelength-number": 96, "zToA": [{"id": "0", "resource": {"link-id": "ba"}}]}}}]}}""";

    private static String chains(String... chains) {
        return Stream.of(chains)
                .map(chain -> chain.split(",", -1))
                .flatMap(uids -> IntStream.range(1, uids.length)
                        .mapToObj(i -> "{\"from_node\": \"" + uids[i - 1] + "\", \"to_node\": \"" + uids[i] + "\"}"))
                .collect(Collectors.joining(",\n"));
    }

    @Test
    void gnpyFilesMergeInAnyOrder() {
        Scenario scenario = Readers.read(REQUESTS, RESPONSE, GNPY);
        Link south = scenario.network().links().get(1);
        assertEquals(Map.of("gnpy-forward", "(A > B)-south", "gnpy-backward", "(B > A)-south"), south.labels());
        assertEquals(OptionalDouble.of(80), south.km());
        Lightpath path = scenario.current().get(0);
        assertEquals(
                Lightpath.of("1", List.of("B", "A"), List.of(1, 2, 3, 4, 5, 6, 7, 8))
                        .withHops(List.of(south.id()), List.of())
                        .withBidirectional(true),
                path);
        assertEquals(191.275, scenario.network().frequencies().orElseThrow().centreTHz(path.wavelengths()));
        assertEquals(
                List.of("2 24"),
                scenario.demands().stream()
                        .map(demand -> demand.id() + " " + demand.multiplicity())
                        .toList());
        Readers.assertNote("\"synchronization\"...were blocked...lit already...fixed frequencies", scenario);
    }

    @Test
    void frequenciesComeOutAsTheyWentIn() {
        PlanDocument plan =
                new Readers.Document(Readers.read(new FormatsService().write(Readers.read(GNPY, RESPONSE))), List.of());
        String requests = new GnpyRequestWriter().write(plan);
        assertTrue(requests.matches("(?s).*\"M\": 4, \"N\": -292.*roadm B.*\\(B > A\\)-south.*roadm A.*"), requests);
        assertEquals(8, Readers.read(GNPY, requests).demands().get(0).multiplicity());
        assertTrue(new JsonPlanWriter().write(plan).contains("\"centreTHz\": 191.275, \"widthGHz\": 50"));
    }

    @Test
    void aServiceOwnsTheSlotsThatTheTopologyShowsAsTaken() {
        assertEquals(
                IntStream.rangeClosed(1, 9).boxed().toList(),
                Readers.read(OPEN_ROADM).network().links().get(0).reserved());
        Scenario scenario = Readers.read(SERVICES, OPEN_ROADM);
        assertEquals(List.of(9), scenario.network().links().get(0).reserved());
        assertEquals(OptionalDouble.of(70), scenario.network().links().get(0).km());
        assertEquals(
                List.of(Lightpath.of("gold", List.of("A", "B"), List.of(1, 2, 3, 4, 5, 6, 7, 8))
                        .withBidirectional(true)),
                scenario.current());
    }

    @Test
    void saysWhichFileIsMissing() {
        Readers.assertFault("in1: These GNPy paths or requests need their network", RESPONSE);
        Readers.assertFault("in1: These service paths need their topology", SERVICES);
        Readers.assertFault(
                "in1:3: gold passes C-DEG1, but none of its links", SERVICES.replace("B-DEG1", "C-DEG1"), OPEN_ROADM);
        Readers.assertFault(
                "in1:2: The band from 191.32600...does not lie on the grid",
                SERVICES.replace("191.325", "191.326"),
                OPEN_ROADM);
    }

    @Test
    void damageGivesAMessage() {
        Readers.assertSturdy(GNPY);
        Readers.assertSturdy(GNPY, RESPONSE);
        Readers.assertSturdy(GNPY, RESPONSE, REQUESTS);
        Readers.assertSturdy(OPEN_ROADM);
        Readers.assertSturdy(OPEN_ROADM, SERVICES);
    }
}
