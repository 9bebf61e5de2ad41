package org.relight.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relight.api.format.PlanDocument;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.network.LightpathFields;
import org.relight.api.network.Network;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Storyboard;
import org.relight.formats.json.ScenarioJsonReader;
import org.relight.formats.optical.GnpyNetworkReader;
import org.relight.formats.optical.GnpyRequestReader;
import org.relight.formats.optical.GnpyResponseReader;
import org.relight.formats.optical.OpenRoadmTopologyReader;
import org.relight.formats.optical.ServicePathReader;
import org.relight.formats.table.DelimitedReader;
import org.relight.formats.table.WorkbookReader;
import org.relight.formats.text.MinRwaReader;
import org.relight.formats.text.PaceReader;
import org.relight.formats.topology.GmlReader;
import org.relight.formats.topology.GraphmlReader;
import org.relight.formats.topology.NodeLinkReader;
import org.relight.formats.topology.SndlibReader;
import org.relight.formats.topology.XmlNetworkReader;

/** All readers, on files in memory. */
final class Readers {
    /** Lowest ranking first. */
    static final List<ScenarioReader> ALL = List.of(
            new DelimitedReader(),
            new ScenarioJsonReader(),
            new PaceReader(),
            new MinRwaReader(),
            new GmlReader(),
            new GraphmlReader(),
            new NodeLinkReader(),
            new XmlNetworkReader(),
            new SndlibReader(),
            new GnpyNetworkReader(),
            new GnpyResponseReader(),
            new GnpyRequestReader(),
            new OpenRoadmTopologyReader(),
            new ServicePathReader(),
            new WorkbookReader());

    /** A plan that leaves the current lightpaths as they are. */
    record Document(Scenario scenario, List<List<String>> table) implements PlanDocument {
        @Override
        public Map<String, Object> fields() {
            return Map.of(
                    "final",
                    scenario.current().stream().map(LightpathFields::of).toList());
        }

        @Override
        public List<String> summary() {
            return List.of();
        }

        @Override
        public Optional<Storyboard> storyboard() {
            return Optional.of(
                    new Storyboard(Storyboard.Kind.STEP, scenario.current(), List.of(), "", scenario.current()));
        }
    }

    private Readers() {}

    static Source source(String name, byte[] bytes) {
        return new FileSource(name, bytes, Optional.empty());
    }

    static Scenario read(List<Source> sources) {
        FormatsService formats = new FormatsService();
        formats.readers = ALL;
        return formats.read(sources);
    }

    /** The files are called in1, in2 and so on. A text may start with a role, like "target=". */
    static Scenario read(String... texts) {
        List<Source> sources = new ArrayList<>();
        for (String text : texts) {
            Optional<String> role = Source.ROLES.stream()
                    .filter(each -> text.startsWith(each + "="))
                    .findFirst();
            sources.add(new FileSource(
                    "in" + (sources.size() + 1),
                    text.substring(role.map(each -> each.length() + 1).orElse(0))
                            .getBytes(StandardCharsets.UTF_8),
                    role));
        }
        return read(sources);
    }

    static List<Object> parts(Scenario scenario) {
        Network network = scenario.network();
        return List.of(
                network.nodes(),
                network.links(),
                network.wavelengths(),
                network.capacityGbps(),
                network.frequencies(),
                scenario.current(),
                scenario.target(),
                scenario.demands(),
                scenario.traffic(),
                scenario.dependencies());
    }

    /** Three dots in the expected text stand for anything. */
    static void assertFault(String expected, String... texts) {
        assertMatches(
                expected,
                assertThrows(BadInputException.class, () -> read(texts)).getMessage());
    }

    static void assertNote(String expected, Scenario scenario) {
        assertMatches("..." + expected, String.join(" ", scenario.notes()));
    }

    private static void assertMatches(String expected, String message) {
        assertTrue(
                message.replace('\n', ' ').matches(Pattern.quote(expected).replace("...", "\\E.*\\Q") + ".*"), message);
    }

    /** What is read survives being written. Any damage to the last file gives a scenario or a message. */
    static void assertSturdy(List<byte[]> files) {
        List<Source> sources =
                new ArrayList<>(files.stream().map(bytes -> source("in", bytes)).toList());
        assertEquals(parts(read(sources)), parts(read(new FormatsService().write(read(sources)))));
        Random random = new Random(1);
        byte[] whole = files.get(files.size() - 1);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 8 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int hits = 1 + trial % 3; hits > 0; hits--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) "09-e.,;\"[]{}()<>/:= \nn\0\u00ff".charAt(random.nextInt(24));
            }
            sources.set(sources.size() - 1, source("in", bytes));
            try {
                read(sources);
            } catch (BadInputException fault) {
                refused++;
            }
        }
        assertTrue(refused > 100, refused + " refused");
    }

    static void assertSturdy(String... texts) {
        assertSturdy(Stream.of(texts)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList());
    }
}
