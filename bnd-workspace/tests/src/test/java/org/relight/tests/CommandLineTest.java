package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands as a user meets them: a process that boots Felix. */
class CommandLineTest {
    @TempDir
    private Path folder;

    private Run relight(int status, String... arguments) throws Exception {
        return Run.expect(status, folder, arguments);
    }

    private void write(String name, String content) throws IOException {
        Files.writeString(folder.resolve(name), content);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void plansTheExampleAndVerifiesThePlan() throws Exception {
        Run run = relight(0, "migrate", Run.EXAMPLE, "-o", "plan.json", "--patience", "60s")
                .says("peak 3 (optimal), total 7 (optimal)");
        assertEquals("", run.err());
        relight(0, "verify", Run.EXAMPLE, "plan.json").says("is valid: peak 3, total 7");
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(folder.resolve("plan.json")), files.toList());
        }

        String plan = read("plan.json");
        write("claims.json", plan.replace("\"value\": 3", "\"value\": 2"));
        relight(1, "verify", Run.EXAMPLE, "claims.json").says("It claims peak 2");
        write("unproven.json", plan.replace("\"bound\": 3", "\"bound\": 2"));
        relight(1, "verify", Run.EXAMPLE, "unproven.json").says("It claims to be optimal");
        write("broken.json", plan.replaceFirst("\"interrupt\"", "\"move\""));
        relight(1, "verify", Run.EXAMPLE, "broken.json").says("still holds wavelength");
    }

    @Test
    void assignsTheExampleAndVerifiesThePlan() throws Exception {
        String example = Run.ROOT.resolve("examples/france-demands.json").toString();
        assertEquals(
                "",
                relight(0, "assign", example, "--time", "1m", "-o", "plan.json")
                        .says("(optimal)")
                        .err());
        relight(0, "verify", example, "plan.json").says("blocked 0");
        write("broken.json", read("plan.json").replaceAll("\"wavelengths\": \\[\\d+]", "\"wavelengths\": [1]"));
        relight(1, "verify", example, "broken.json").says("is not valid");
    }

    @Test
    void ordersByCostAndByDarkTransceivers() throws Exception {
        relight(0, "generate", "ring", "-o", "ring.json");
        relight(0, "recalibrate", "ring.json", "-o", "order.json").says("(optimal)");
        relight(0, "verify", "ring.json", "order.json").says("cost");
        relight(0, "transition", "ring.json").says("every order scores 0");
        relight(0, "generate", "transition", "--open", "-o", "pair.json");
        relight(0, "transition", "pair.json", "--iterations", "50", "-o", "plan.json")
                .says("that the target left open");
        relight(0, "verify", "pair.json", "plan.json").says("mdt");
        write("broken.json", read("plan.json").replaceAll("\"receiver\": \\d+", "\"receiver\": 1"));
        relight(1, "verify", "pair.json", "broken.json").says("needs a receiver of its own");
    }

    @Test
    void writesWhatFitsAndWhyTheRestDoesNot() throws Exception {
        write("in.json", """
                {"network": {"wavelengths": 2, "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "links": [{"id": "L", "from": "A", "to": "B"}]},
                 "demands": [{"id": "wide", "from": "A", "to": "B", "multiplicity": 2}, {"id": "one", "from": "A", "to": "B"},
                             {"id": "two", "from": "A", "to": "B"}, {"id": "island", "from": "A", "to": "C"}]}""");
        relight(1, "assign", "in.json", "--iterations", "200", "-o", "plan.json")
                .says("No plan exists.")
                .says("Routed: 2 of 4")
                .says("island: A is not connected to C")
                .says("wide: no route from A to B was found with 2 free wavelengths");
        assertTrue(
                read("plan.json").matches("(?s).*\"infeasible\".*\"blocked\": \\[.*\"lightpaths\": \\[.*\"two\".*"),
                read("plan.json"));
        relight(1, "assign", "in.json", "-o", "plan.csv");
        assertTrue(read("plan.csv").contains("island,A,C,,,,,,,A is not connected to C"), read("plan.csv"));
    }

    @Test
    void verifiesAPlanWithOnlyTheFieldsOfTheFormat() throws Exception {
        write("in.json", "{\"dependencies\": {\"c\": [\"d\"], \"d\": [\"c\"]}}");
        write("plan.json", """
                {"format": "relight-plan/1", "problem": "migrate", "objective": "peak", "status": "optimal", "value": 1, "bound": 1,
                 "steps": [{"action": "interrupt", "id": "d"}, {"action": "move", "id": "c"}, {"action": "restore", "id": "d"}]}""");
        relight(0, "verify", "in.json", "plan.json");
    }

    @Test
    void standardOutputHoldsThePlanAlone() throws Exception {
        Run run = relight(0, "migrate", Run.EXAMPLE, "--solver", "flow-b", "-o", "-")
                .complains("migrate: peak");
        assertTrue(
                run.out().startsWith("{\n  \"format\": \"relight-plan/1\"")
                        && run.out().endsWith("}\n"),
                run.out());
        assertFalse(run.err().contains("\r"), "A pipe gets no live line.");
    }

    @Test
    void writesARunbookAndKeepsNamesAsText() throws Exception {
        write(
                "in.json",
                "{\"dependencies\": {\"=é\\u001b[2J\": [\"b\"], \"b\": [\"=é\\u001b[2J\"]}, \"priority\": [\"b\"]}");
        relight(0, "migrate", "in.json", "-o", "plan.csv").says("=é\\u001b[2J is down from step 1 to step 3");
        assertEquals(
                List.of("\uFEFFstage,step,action,connection,from,to,waited for", "1,1,interrupt,'=é\u001b[2J,,,"),
                read("plan.csv").lines().limit(2).toList());
    }

    @Test
    void explainsWhyNoPlanExists() throws Exception {
        write("in.json", "{\"dependencies\": {\"a\": [\"b\"], \"b\": [\"a\"]}, \"priority\": [\"a\", \"b\"]}");
        relight(1, "migrate", "in.json", "-o", "plan.json")
                .says("a waits for b")
                .says("lose their priority: a");
        assertTrue(read("plan.json").contains("\"status\": \"infeasible\""));
        relight(1, "verify", "in.json", "plan.json").says("holds no plan");
        relight(1, "migrate", Run.EXAMPLE, "--max-peak", "2").says("Every plan has at least 3 down at once");
    }

    @Test
    void aSeedWithAnIterationLimitRepeatsItself() throws Exception {
        relight(0, "generate", "random-digraph", "--size", "150", "--seed", "3", "-o", "in.json");
        assertEquals(
                read("in.json"),
                relight(0, "generate", "random-digraph", "--size", "150", "--seed", "3")
                        .out());
        for (String objective : List.of("peak", "total")) {
            Set<String> plans = new HashSet<>();
            for (String threads : List.of("1", "2", "5")) {
                String plan = relight(
                                0,
                                "migrate",
                                "in.json",
                                "--objective",
                                objective,
                                "--iterations",
                                "300",
                                "--threads",
                                threads,
                                "-o",
                                "-")
                        .out();
                plans.add(plan.replaceAll("\"seconds\": [0-9.]+", ""));
            }
            assertEquals(1, plans.size(), objective);
        }
    }

    @Test
    void aSignalKeepsTheBestPlan() throws Exception {
        relight(0, "generate", "random-digraph", "--size", "400", "-o", "in.json");
        // Opening a named pipe blocks until the command opens it too, which shows that it is under way.
        new Run(folder, List.of("mkfifo", "pipe")).exits(0);
        Run run = Run.start(Run.INSTALLATION, folder, "migrate", "pipe", "--time", "1h", "-o", "plan.json");
        write("pipe", read("in.json"));
        assertFalse(run.process.waitFor(2, TimeUnit.SECONDS));
        run.process.destroy();
        run.exits(0).says("migrate: peak");
        relight(0, "verify", "in.json", "plan.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            migrat in.json | Did you mean "migrate"?
            migrate | Missing required parameter
            migrate on.json | Did you mean "in.json"?
            migrate in.json --objectiv total | Did you mean "--objective"?
            migrate in.json --objective fast | Give peak or total.
            migrate in.json --solver flow-c | There is no solver "flow-c"
            migrate in.json --time soon | not a length of time
            migrate in.json --threads 0 | not above zero
            migrate in.json --max-peak -1 | 0 or more
            migrate in.json --set beam.with=3 | Did you mean "width"?
            migrate in.json -o in.json | would replace an input
            migrate in.json -o missing/plan.json | does not exist
            migrate bad.json -o old.json | bad.json:2: "a" must be a list
            generate | Choose from
            solvers migrat | Did you mean "migrate"?
            """)
    void badInputGetsAMessageAndLosesNothing(String words, String message) throws Exception {
        write("in.json", "{\"dependencies\": {}}");
        write("bad.json", "{\"dependencies\":\n{\"a\": 1}}");
        write("old.json", "kept");
        assertEquals("", relight(2, words.split(" ")).complains(message).out());
        assertEquals("kept", read("old.json"));
        assertEquals("{\"dependencies\": {}}", read("in.json"));
    }

    @Test
    void describesItself() throws Exception {
        relight(0, "--version").says("relight 1.");
        relight(0, "--help").says("migrate").says("Examples:");
        relight(0, "migrate", "--help").says("--max-peak").says("Examples:");
        Run solvers = relight(0, "solvers").says("flow-a").says("exact").says("org.relight.provider.heuristics");
        assertFalse(solvers.out().contains("Limited"), solvers::toString);
    }
}
