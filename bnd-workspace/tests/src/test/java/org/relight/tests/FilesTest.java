package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other tools' files and the schemas, through the assembled product. */
class FilesTest {
    @TempDir
    private Path folder;

    private static List<String> violations(String schema, String json) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Run.ROOT.resolve("docs/schemas/" + schema + ".schema.json")))
                .validate(json, InputFormat.JSON)
                .stream()
                .map(Object::toString)
                .toList();
    }

    @Test
    void theExamplesFitTheSchema() throws Exception {
        for (String example : List.of("france.json", "france-demands.json", "france-traffic.json")) {
            assertEquals(List.of(), violations("scenario", Files.readString(Run.ROOT.resolve("examples/" + example))));
        }
        assertEquals(
                List.of(),
                violations(
                        "scenario",
                        Run.line(0, folder, "convert @tables/lightpaths.csv @tables/links.csv")
                                .out()));
        assertEquals(
                1,
                violations("scenario", "{\"network\": {\"nodes\": [{\"id\": \"A\", \"long\": 1}]}}")
                        .size());
    }

    @ParameterizedTest
    @CsvSource({
        "0, migrate @france.json --detours",
        "1, migrate @france.json --max-peak 0",
        "0, recalibrate @france.json",
        "0, transition @france.json",
        "0, assign @france-demands.json",
        "0, design @france-traffic.json --steps --tradeoff",
        "0, defragment @france.json --drain Dijon"
    })
    void plansFitTheSchema(int status, String command) throws Exception {
        String plan =
                Run.line(status, folder, command + " --iterations 30 -o -").out();
        assertEquals(List.of(), violations("plan", plan));
        assertEquals(
                1,
                violations("plan", plan.replaceFirst("\"bound\": ", "\"bound\": -1, \"x\": "))
                        .size());
    }

    @Test
    void rolesAndExportsWork() throws Exception {
        Files.writeString(folder.resolve("a.csv"), "id,route,channel\nx,A-B,1\ny,A-B,2");
        Files.writeString(folder.resolve("b.csv"), "id,route,channel\nx,A-B,2\ny,A-B,1");
        Run.line(0, folder, "migrate current=a.csv target=b.csv --export-model waits.graphml -o out.gnpy.json")
                .says("peak 1")
                .complains("Note: a.csv");
        Run.line(0, folder, "convert waits.graphml -o waits.json").says("nodes 2, links 1");
        assertTrue(Files.readString(folder.resolve("out.gnpy.json")).contains("\"M\": 4, \"N\": -272"));
        Run.line(2, folder, "convert target=b.csv -o b.csv").complains("would replace an input");
    }

    @Test
    void readsAWorkbookAndRefusesABombInLittleMemory() throws Exception {
        for (int cells : new int[] {0, 100}) {
            try (Workbook book = new Workbook(Files.newOutputStream(folder.resolve(cells + ".xlsx")), "test", "1.0")) {
                Worksheet sheet = book.newWorksheet("Live");
                List<String> texts = List.of("route", "channel", "A > B", "7");
                IntStream.range(0, 4).forEach(i -> sheet.value(i / 2, i % 2, texts.get(i)));
                IntStream.range(0, cells).forEach(row -> sheet.inlineString(2 + row, 0, "x".repeat(500_000)));
            }
        }
        Run.line(0, folder, "convert 0.xlsx -o out.json").says("current lightpaths 1");
        new Run(
                        folder,
                        List.of(
                                "env",
                                "JAVA_OPTS=-Xmx256m",
                                Run.INSTALLATION.resolve("bin/relight").toString(),
                                "convert",
                                "100.xlsx"))
                .exits(2)
                .complains("The file holds more than");
    }

    @Test
    void comparesOverAFolderAgainstTheBestKnown() throws Exception {
        Files.copy(
                Path.of(Run.EXAMPLE),
                Files.createDirectory(folder.resolve("cases")).resolve("france.v1.json"));
        Files.writeString(folder.resolve("cases/best.csv"), "instance;bound;best\nfrance;1;2\n");
        String table = Run.line(0, folder, "compare migrate cases --seeds 2 -o -")
                .complains("flow-b")
                .out();
        assertEquals(5, table.lines().count());
        assertTrue(table.contains("cases/france.v1.json,auto,2,optimal,3,3,2,50.00,"), table);
        Run.line(2, folder, "compare migrate cases --solver flow-c").complains("There is no solver");
        Run.line(2, folder, "compare defragment @tables/links.csv").complains("a whole scenario");
    }

    @Test
    void slipsGetAdviceThatCanBeFollowed() throws Exception {
        Run.line(2, folder, "migrate @france.json -o plan.xlsx").complains("in .csv for a spreadsheet");
        Run.line(2, folder, "defragment @france.json --drain Tours-Paris").complains("Did you mean \"Paris-Tours\"?");
        Run.line(2, folder, "convert @france.json @france-demands.json").complains("only with the very same fields");
    }
}
