package org.relight.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relight.api.format.PlanDocument;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Scenario;
import org.relight.formats.text.CsvPlanWriter;
import org.relight.testkit.Case;
import org.relight.testkit.Migrations;

class FormatsTest {
    private static final String SCENARIO = """
            {"format": "relight-scenario/1",
             "network": {"wavelengths": 8, "capacityGbps": 40,
              "nodes": [{"id": "Zürich", "lon": 8.5, "lat": 47.4, "transceivers": 4}, {"id": "Lyon"}, {"id": "Paris"}],
              "links": [{"id": "L1", "from": "Zürich", "to": "Lyon", "km": 420.5, "fibres": 2},
                        {"id": "L2", "from": "Lyon", "to": "Paris", "oneWay": true}]},
             "current": [
              {"id": "c1", "route": ["Zürich", "Lyon"], "wavelengths": [3], "bidirectional": true, "priority": true},
              {"id": "c2", "route": ["Lyon", "Paris"], "wavelengths": [1, 2], "transmitter": 1, "receiver": 2}],
             "target": [{"id": "c1", "route": ["Zürich", "Lyon"], "wavelengths": [1], "links": ["L1"], "fibres": [2]}],
             "demands": [{"id": "d1", "from": "Lyon", "to": "Paris", "start": 0, "end": 60, "multiplicity": 2, "contiguous": true}],
             "traffic": [{"period": "t1", "demands": [{"from": "Lyon", "to": "Paris", "gbps": 55.5}]}]}
            """;

    private final FormatsService formats = new FormatsService();

    @TempDir
    private Path folder;

    @BeforeEach
    void register() {
        formats.readers = Readers.ALL;
        formats.writers = List.of(new CsvPlanWriter());
    }

    private Scenario read(byte[]... files) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (byte[] bytes : files) {
            sources.add(formats.open(Files.write(folder.resolve("file"), bytes), "in" + (sources.size() + 1)));
        }
        return formats.read(sources);
    }

    private Scenario read(String... texts) throws IOException {
        return read(Arrays.stream(texts)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new));
    }

    private void assertFault(String expected, String... texts) {
        String message = assertThrows(BadInputException.class, () -> read(texts))
                .getMessage()
                .replace('\n', ' ');
        assertTrue(message.matches(Pattern.quote(expected).replace("...", "\\E.*\\Q") + ".*"), message);
    }

    private static List<Object> parts(Scenario scenario) {
        return Readers.parts(scenario);
    }

    @Test
    void readsEveryField() throws IOException {
        Scenario scenario = read(SCENARIO);
        assertEquals(
                new Link("L1", "Zürich", "Lyon", OptionalDouble.of(420.5), 2, false),
                scenario.network().links().get(0));
        assertEquals(
                Lightpath.of("c2", List.of("Lyon", "Paris"), List.of(1, 2))
                        .withTransceivers(OptionalInt.of(1), OptionalInt.of(2)),
                scenario.current().get(1));
        assertEquals(List.of(new Demand("d1", "Lyon", "Paris", 0, 60, 2, false, true)), scenario.demands());
        assertEquals(new Origin("in1", 8), scenario.originOf(scenario.current().get(1)));
        assertEquals(parts(scenario), parts(read(formats.write(scenario))));
    }

    @Test
    void writingThenReadingADigraphIsTheIdentity() throws IOException {
        for (Case<MigrationProblem> known : Migrations.cases().subList(0, 60)) {
            Scenario scenario = known.problem().scenario();
            assertEquals(parts(scenario), parts(read(formats.write(scenario))), known.name());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void decodesWithAndWithoutAByteOrderMark(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertEquals(parts(read(SCENARIO)), parts(read((mark + SCENARIO.replace("\n", "\r\n")).getBytes(charset))));
        }
    }

    @Test
    void takesNumbersInQuotes() throws IOException {
        assertEquals(
                parts(read(SCENARIO)),
                parts(read(SCENARIO.replace("420.5", "\"420.5\"").replace("[3]", "[\"3\"]"))));
    }

    @Test
    void readsAWesternCodePageWithANoteAndRefusesOthers() throws IOException {
        Scenario western = read(SCENARIO.getBytes(StandardCharsets.ISO_8859_1));
        assertEquals(parts(read(SCENARIO)), parts(western));
        assertEquals(
                List.of("in1: It is not UTF-8, and is read as Windows-1252. If \"Zürich\" is wrong, save it as UTF-8."),
                western.notes());
        String message = assertThrows(
                        BadInputException.class,
                        () -> read(SCENARIO.replace("Zürich", "Москва").getBytes("windows-1251")))
                .getMessage();
        assertEquals("in1:3: The file is not UTF-8 text from here on.\nSave it as UTF-8.", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ["Lyon", "Paris"] | ["Lyon", "Pairs"] | in1:8: c2 names the node "Pairs"...Did you mean "Paris"?
            ["Lyon", "Paris"] | ["Zürich", "Paris"] | in1:8: c2 goes from Zürich to Paris, but no link does. Add the nodes
            ["Lyon", "Paris"] | ["Paris", "Lyon"] | in1:8: ...one-way
            ["Lyon", "Paris"] | ["Lyon"] | in1:8: c2 has a route of fewer than two nodes
            ["Lyon", "Paris"] | ["Lyon", "Zürich", "Lyon"] | in1:8: c2 passes Lyon twice
            ["Lyon", "Paris"] | "Lyon-Paris" | in1:8: "route" must be a list, but is the text "Lyon-Paris"
            "id": "c2" | "id": "c1" | in1:8: The current lightpath "c1" is given twice (also line 7)
            "id": "c2", | '' | in1:8: An entry of "current" has no "id"
            "priority" | "priorty" | in1:7: ...unknown field "priorty". Did you mean "priority"?
            "target" | "targets" | in1:9: ...Did you mean "target"?
            "target" | "current" | in1:9: "current" is given twice (also line 6)
            [1, 2] | [1, 9] | in1:8: c2 uses wavelength 9, but the grid ends at 8
            [1, 2] | [1, 1] | in1:8: c2 lists wavelength 1 twice
            [1, 2] | [0] | in1:8: An entry of "wavelengths" must be a whole number from 1
            [1, 2] | [1.5] | in1:8: An entry of "wavelengths" must be a whole number
            [1, 2] | [1e999999999] | in1:8: An entry of "wavelengths" must be a whole number
            [1, 2] | [1 2] | in1:8: This is not valid JSON at column
            "fibres": [2] | "fibres": [3] | in1:9: c1 uses fibre 3 of link L1, which has 2
            ["L1"] | ["L2"] | in1:9: c1 names link L2, which does not run from Zürich to Lyon
            "to": "Paris", "oneWay": true | "to": "Zürich" | in1:7: c1 goes from Zürich to Lyon, where links run in parallel: L1, L2
            "end": 60 | "end": "08:00" | in1:10: This time is a clock time, but an earlier one is a number
            "end": 60 | "end": "1/2/2026" | in1:10: "1/2/2026" is not a time
            "end": 60 | "end": 0 | in1:10: Demand d1 starts at
            55.5}]}]} | 55.5 | in1:12: The file ends in the middle
            scenario/1 | scenario/2 | in1:1: ...later release
            scenario/1 | plan/1 | in1:1: This is a plan
            """)
    void pointsAtTheFault(String good, String bad, String expected) {
        assertFault(expected, SCENARIO.replace(good, bad));
    }

    @Test
    void reportsAllFaultsAtOnce() {
        String text = SCENARIO.replace("\"wavelengths\": [", "\"wavelenghts\": [");
        assertEquals(
                3,
                assertThrows(BadInputException.class, () -> read(text))
                        .diagnostics()
                        .size());
    }

    @Test
    void mergesFilesThatRepeatTheNetwork() throws IOException {
        String network = SCENARIO.substring(0, SCENARIO.indexOf(" \"current\""));
        String target = network + SCENARIO.substring(SCENARIO.indexOf(" \"target\""));
        String current = SCENARIO.substring(0, SCENARIO.indexOf(" \"target\"")) + "}";
        assertEquals(parts(read(SCENARIO)), parts(read(current, target)));
        assertFault("in2:4: The link \"L1\" is given twice (also in1:4)", current, target.replace("420.5", "9"));
    }

    @Test
    void readsPaceZippedOrNot() throws IOException {
        String text = "% a comment\n4 3 0\n2 3\n\n% another\n1\n";
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        Scenario json = read("{\"dependencies\": {\"1\": [2, 3], \"2\": [], \"3\": [\"1\"], \"4\": []}}");
        assertEquals(parts(json), parts(read(text)));
        assertEquals(parts(json), parts(read(zipped.toByteArray())));
        assertThrows(BadInputException.class, () -> read(Arrays.copyOf(zipped.toByteArray(), 20)));
    }

    @ParameterizedTest
    @CsvSource({
        "08:30,30:00:15,77415",
        "2026-03-01,2026-03-01 08:30,30600",
        "2026-03-01T08:30+01:00,2026-03-01T08:30Z,3600",
        "1.5,4,2.5"
    })
    void readsAndWritesTimesOnEveryScale(String start, String end, double duration) throws IOException {
        Scenario scenario = read(SCENARIO.replace(
                        "\"start\": 0, \"end\": 60",
                        "\"start\": \"" + start + "\", \"end\": \"" + end + "\", \"maxKm\": 90, \"maxHops\": 2")
                .replace("\"fibres\": 2", "\"fibres\": 2, \"reserved\": [8]"));
        assertEquals(
                duration,
                scenario.demands().get(0).end() - scenario.demands().get(0).start());
        assertEquals(OptionalInt.of(2), scenario.demands().get(0).maxHops());
        assertEquals(List.of(8), scenario.network().links().get(0).reserved());
        assertEquals(parts(scenario), parts(read(formats.write(scenario))));
    }

    @Test
    void readsMinRwa() throws IOException {
        Scenario scenario = read("3 2 1\n0\t1\n1 2\n\n0 2\n");
        assertEquals(
                new Link("1", "1", "2", OptionalDouble.empty(), 1, true),
                scenario.network().links().get(1));
        assertEquals(List.of(Demand.of("0", "0", "2")), scenario.demands());
        assertFault("in1:1: The header announces 2 arcs and 2 requests, but 3 lines follow", "3 2 2\n0 1\n1 2\n0 2\n");
        assertFault("in1:4: Demand 0 names the node \"7\"", "3 2 1\n0 1\n1 2\n0 7\n");
        assertFault("in1:3: This line is not a pair", "3 2 1\n0 1\n1\n0 2\n");
    }

    @Test
    void pointsAtFaultsInDigraphs() {
        assertFault("in1:3: \"5\" is no vertex", "2 2 0\n2\n5\n");
        assertFault("in1:1: The header announces 3 arcs, but 2 follow", "3 3 0\n2\n1\n");
        assertFault("in1:4: There are more lines", "2 2 0\n2\n1\n1\n");
        assertFault("in1:1: The header announces 99999999999 vertices", "99999999999 0 0\n");
        assertFault(
                "in1:1: \"beto\" has priority...Did you mean \"beta\"?",
                "{\"dependencies\": {\"a\": [\"beta\"]}, \"priority\": [\"beto\"]}");
        assertFault("in1: The file is empty", " \n");
        assertFault("in1: The file is in no known format", "hello");
        assertFault("in1:1: The JSON is nested", "{\"a\":" + "[".repeat(100_000));
    }

    @Test
    void aDamagedFileGivesAMessageAndNeverACrash() throws IOException {
        Random random = new Random(1);
        int rejected = 0;
        for (int trial = 0; trial < 2000; trial++) {
            byte[] bytes = (trial % 4 == 0 ? "4 4 0\n2 3\n\n1 4\n" : SCENARIO).getBytes(StandardCharsets.UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) "0-e.,\"[]{}: \nn\0\u00ff".charAt(random.nextInt(16));
            try {
                read(trial % 10 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            } catch (BadInputException fault) {
                assertTrue(fault.getMessage().startsWith("in1"), fault.getMessage());
                rejected++;
            }
        }
        assertTrue(rejected > 1000);
    }

    @Test
    void namesStayTextInSpreadsheets() {
        PlanDocument plan = new Readers.Document(
                Scenario.builder().build(), List.of(List.of("=1+1", "-x", "@a", "a,\"b\"", "plain-name")));
        assertEquals(
                "\uFEFF'=1+1,'-x,'@a,\"a,\"\"b\"\"\",plain-name\r\n",
                formats.writerFor("PLAN.CSV").write(plan));
        assertEquals("json", formats.writerFor("plan.txt").extension());
    }
}
