package org.relight.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Link;
import org.relight.api.network.Scenario;
import org.relight.api.network.Traffic;
import org.relight.formats.text.DigraphWriter;

class TopologiesTest {
    private static final String GML = """
            # a comment
            graph [
              node [ id 0 label "K&#246;ln" Longitude 7 Latitude 51 ]
              node [ id 1 label "None" Longitude 7 Latitude 52 ]
              node [ id 2 label "None" ]
              edge [ source 0 target 1 id "e1" ]
              edge [ source 1 target 0 dist 1.5E2 ]
              edge [ source 1 target 2 ]
              edge [ source 2 target 2 ]
            ]""";
    private static final String GRAPHML = """
            <?xml version="1.0"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="a" attr.name="label"/><key id="b" attr.name="Longitude"/><key id="c" attr.name="Latitude"/><key id="d" attr.name="dist"/>
              <graph edgedefault="undirected">
                <node id="0"><data key="a">Köln</data><data key="b">7</data><data key="c">51</data></node>
                <node id="1"><data key="a">None</data><data key="b">7</data><data key="c">52</data></node>
                <node id="2"><data key="a">None</data></node>
                <edge source="0" target="1"/><edge source="1" target="0"><data key="d">150</data></edge>
                <edge source="1" target="2"/><edge source="2" target="2"/>
              </graph>
            </graphml>""";
    private static final String NODE_LINK = """
            {"graph": {"demands": {"0": {"1": 5}}},
             "nodes": [{"id": 0, "name": "A", "pos": [1, 2]}, {"id": 1, "name": "B"}],
             "edges": [{"source": 0, "target": 1, "dist": 9}]}""";
    private static final String SNDLIB = """
            ?SNDlib native format; type: network; version: 1.0
            META (
              unit = MBITPERSEC
            )
            NODES (
              A ( 1.0 2.0 )  # a comment
              B ( 3.0 4.0 )
            )
            LINKS (
              L ( A B ) 0.00 0.00 0.00 0.00 ( 40.00 3290.00 )
            )
            DEMANDS (
              D ( A B ) 1 2500.00 UNLIMITED
            )
            ADMISSIBLE_PATHS (
              D (
                P_0 ( L )
              )
            )""";
    private static final String SNDLIB_XML = """
            <?xml version="1.0" encoding="ISO-8859-1"?>
            <network xmlns="http://sndlib.zib.de/network" version="1.0">
             <meta><time>%s</time><unit>MBITPERSEC</unit></meta>
             <networkStructure>
              <nodes coordinatesType="geographical">
               <node id="A"><coordinates><x>1</x><y>2</y></coordinates></node><node id="B"><coordinates><x>3</x><y>4</y></coordinates></node>
              </nodes>
              <links>%s</links>
             </networkStructure>
             <demands><demand id="D"><source>A</source><target>B</target><demandValue> %s </demandValue></demand></demands>
            </network>""";
    private static final String NET2PLAN = """
            <network version="6">
              <node id="2" name="A" xCoord="1" yCoord="2"/><node id="3" name="B" xCoord="3" yCoord="4"/>
              <layer id="0" name="IP" demandTrafficUnitsName="Tbps">
                <link id="4" originNodeId="2" destinationNodeId="3" lengthInKm="1"/>
                <demand id="5" ingressNodeId="3" egressNodeId="2" offeredTraffic="0.25"/>
              </layer>
              <layer id="1" name="WDM">
                <link id="6" originNodeId="2" destinationNodeId="3" lengthInKm="80"/>
                <link id="7" originNodeId="3" destinationNodeId="2" lengthInKm="81"/>
                <link id="8" originNodeId="3" destinationNodeId="2" lengthInKm="500"/>
                <demand id="9" ingressNodeId="2" egressNodeId="3" offeredTraffic="40"/>
              </layer>
              <layerCouplingDemand lowerLayerDemandId="9" upperLayerLinkId="4"/>
            </network>""";
    private static final String OLD_NET2PLAN = """
            <network><physicalTopology><node name="Node 0"/><node name="Node 1"/></physicalTopology>
            <demandSet><demandEntry ingressNodeId="0" egressNodeId="1" offeredTrafficInErlangs="7"/></demandSet></network>""";

    private static List<String> links(Scenario scenario) {
        return scenario.network().links().stream()
                .map(link -> link.from() + (link.oneWay() ? ">" : "=") + link.to() + " "
                        + link.km().orElse(-1))
                .toList();
    }

    @Test
    void gmlAndGraphmlAgree() {
        Scenario scenario = Readers.read(GML);
        assertEquals(List.of("Köln=None (1) 111.2", "None (1)=Köln 150.0", "None (1)=None (2) -1.0"), links(scenario));
        assertEquals(Readers.parts(scenario), Readers.parts(Readers.read(GRAPHML)));
        Readers.assertNote(
                "These names repeat...to itself are left out, at: None (2)...The lengths of 1 of its 3", scenario);
    }

    @Test
    void nodeLinkTrafficFlowsBothWays() {
        Scenario scenario = Readers.read(NODE_LINK);
        assertEquals(List.of("A=B 9.0"), links(scenario));
        assertEquals(
                List.of(new Traffic.Flow("A", "B", 5), new Traffic.Flow("B", "A", 5)),
                scenario.traffic().get(0).demands());
        assertEquals(OptionalDouble.of(100), scenario.network().capacityGbps());
    }

    @Test
    void measuredMatricesBecomePeriodsInPlaceOfTheTopologysOwn() {
        String link = "<link id=\"L\"><source>A</source><target>B</target></link>";
        assertEquals(
                Readers.parts(Readers.read(SNDLIB)), Readers.parts(Readers.read(SNDLIB_XML.formatted("", link, 2500))));
        Scenario series =
                Readers.read(SNDLIB_XML.formatted("0000", "", 100), SNDLIB, SNDLIB_XML.formatted("0005", "", 1.1));
        assertEquals(
                List.of(
                        new Traffic("0000", List.of(new Traffic.Flow("A", "B", 0.1))),
                        new Traffic("0005", List.of(new Traffic.Flow("A", "B", 0.0011)))),
                series.traffic());
        Readers.assertNote("in2: Its own traffic is left out", series);
    }

    @Test
    void net2PlanGivesTheLowestLinksAndTheHighestTraffic() {
        Scenario scenario = Readers.read(NET2PLAN);
        assertEquals(List.of("A=B 81.0", "B>A 500.0"), links(scenario));
        assertEquals(
                List.of(new Traffic.Flow("B", "A", 250)),
                scenario.traffic().get(0).demands());
        assertEquals(
                List.of(new Traffic.Flow("A", "B", 7)),
                Readers.read(OLD_NET2PLAN, NET2PLAN).traffic().get(0).demands());
        Readers.assertNote("name the file with the topology", Readers.read(OLD_NET2PLAN));
        Readers.assertFault("in1: Its traffic is for 2 nodes, and the network has 3", OLD_NET2PLAN, GML);
    }

    @Test
    void pointsAtFaults() {
        Readers.assertFault("in1:8: There is no node \"7\"", GML.replace("source 1 target 2", "source 1 target 7"));
        Readers.assertFault("in1:9: The file ends in the middle", GML.substring(0, GML.length() - 2));
        Readers.assertFault("in1:1: The GML is nested", "graph [ " + "a [ ".repeat(100_000));
        Readers.assertFault("in1:1: The XML is nested", "<graphml>" + "<a>".repeat(100_000));
        Readers.assertFault("in1:10: This is not valid XML", GRAPHML.replace("</graph>", "</grahp>"));
        Readers.assertFault("in1:13: The demand's value must be a number", SNDLIB.replace("2500.00", "lots"));
    }

    @Test
    void resolvesNoEntity(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        String doctype = "<!DOCTYPE graphml [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>\n<graphml ";
        Readers.assertFault(
                "in1:2: The XML has a DOCTYPE",
                GRAPHML.replace("<graphml ", doctype).replace("Köln", "&e;"));
    }

    @Test
    void damageGivesAMessage() {
        Stream.of(GML, GRAPHML, NODE_LINK, SNDLIB, SNDLIB_XML.formatted("t", "", 1), NET2PLAN, OLD_NET2PLAN)
                .forEach(Readers::assertSturdy);
    }

    @Test
    void aDigraphIsExportedWithItsNamesAsText() {
        MigrationProblem problem = MigrationProblem.of(Readers.read("{\"dependencies\": {\"<a\\\"\\\\\": [\"b\"]}}"));
        assertTrue(new DigraphWriter().write(problem, "dot").contains("label=\"<a\\\"\\\\\""));
        Link arc = Readers.read(new DigraphWriter().write(problem, "graphml"))
                .network()
                .links()
                .get(0);
        assertEquals(List.of("<a\"\\", "b", true), List.of(arc.from(), arc.to(), arc.oneWay()));
    }
}
