package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code --plugins} folder under one command. */
class PluginsTest {
    @TempDir
    private Path folder;

    private Run relight(int status, String... arguments) throws Exception {
        return Run.expect(
                status,
                folder,
                Stream.concat(Stream.of(arguments), Stream.of("--plugins", ".")).toArray(String[]::new));
    }

    @Test
    void theExamplePluginLoadsAndChains() throws Exception {
        Files.copy(Jars.EXAMPLE_PLUGIN, folder.resolve("example.jar"));
        relight(0, "solvers").says("most-awaited").says("--set postpone.tries=2000");
        Run run = relight(
                0,
                "migrate",
                Run.EXAMPLE,
                "--solver",
                "most-awaited+postpone",
                "--iterations",
                "500",
                "-o",
                "plan.json");
        assertEquals("", run.err());
        assertTrue(Files.readString(folder.resolve("plan.json"))
                .contains("\"solver\": \"postpone\", \"bundle\": \"example-plugin\", \"version\": \"1.0.0\""));
        relight(0, "verify", Run.EXAMPLE, "plan.json");
    }

    @Test
    void aBundleAddsAWholeNewProblem() throws Exception {
        Files.write(folder.resolve("shifts.jar"), Jars.fixture("shifts", "1"));
        relight(0, "--help").says("Split the work between two shifts.");
        relight(0, "shifts", Run.EXAMPLE, "--first", "20", "--time", "1h", "-o", "plan.json")
                .says("(optimal)");
        relight(0, "verify", Run.EXAMPLE, "plan.json").says("is valid: hops");
        Run.expect(2, folder, "verify", Run.EXAMPLE, "plan.json").complains("There is no problem \"shifts\"");
    }

    @Test
    void badSolversAreNamedAndTheJobEndsWithAValidPlan() throws Exception {
        Files.write(folder.resolve("bad.jar"), Jars.fixture("bad", "1"));
        relight(0, "generate", "random-digraph", "--size", "300", "-o", "in.json");
        relight(0, "migrate", "in.json", "--time", "3s", "-o", "plan.json")
                .complains("thrower (bad 1.0.0) is set aside: it threw java.lang.IllegalStateException: out of ideas")
                .complains("cheat (bad 1.0.0) is set aside: it offered an invalid plan. Step 1")
                .complains("liar (bad 1.0.0) is set aside: it claimed a bound")
                .complains("deaf (bad 1.0.0) is set aside: it did not stop");
        assertTrue(Files.readString(folder.resolve("plan.json")).contains("\"status\": \"feasible\""));
        relight(0, "verify", "in.json", "plan.json");
    }

    @Test
    void eachBadJarGetsOneLineAndHarmsNothing() throws Exception {
        byte[] good = Files.readAllBytes(Jars.EXAMPLE_PLUGIN);
        Files.write(folder.resolve("good.jar"), good);
        Files.write(folder.resolve("half.jar"), Arrays.copyOf(good, good.length / 2));
        Files.write(folder.resolve("plain.jar"), Jars.plain());
        Files.write(
                folder.resolve("needy.jar"),
                Jars.fixture("relay", "1", "Import-Package", "org.absent;version=\"[2,3)\",*"));
        Files.write(
                folder.resolve("future.jar"),
                Jars.altered(
                        Jars.EXAMPLE_PLUGIN,
                        "Require-Capability",
                        "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\""));
        Files.write(folder.resolve("unborn.jar"), Jars.fixture("unborn", "1"));
        Run run = relight(0, "migrate", Run.EXAMPLE, "--solver", "most-awaited")
                .complains("half.jar is not loaded: it is damaged, or not yet copied whole.")
                .complains("plain.jar is not loaded: it is a plain jar")
                .complains("needy.jar is not loaded: it needs the package org.absent from version 2.0.0 to below 3.0.0")
                .complains("future.jar is not loaded: it needs Java 99")
                .complains(
                        "unborn.jar is not loaded: Unborn cannot be created: java.lang.IllegalStateException: no licence key");
        assertEquals(5, run.err().lines().count(), run::toString);
    }

    @Test
    void aPluginMayNeedAJarThatComesLaterInTheFolder() throws Exception {
        Files.write(
                folder.resolve("a.jar"),
                Jars.fixture("relay", "2", "Import-Package", "org.relight.tests.fixtures.shifts,*"));
        Files.write(
                folder.resolve("z.jar"),
                Jars.fixture("shifts", "1", "Export-Package", "org.relight.tests.fixtures.shifts"));
        assertEquals("", relight(0, "solvers").says("relay").err());
    }

    @Test
    void settingsHoldForTheFirstJob() throws Exception {
        Files.write(folder.resolve("relay.jar"), Jars.fixture("relay", "2"));
        Files.writeString(
                folder.resolve("org.relight.planner.cfg"), "migrate.solver = relay\nmigrate.relay.word = hello\n");
        relight(0, "migrate", Run.EXAMPLE).complains("version 2 says hello");
        Files.writeString(folder.resolve("org.relight.planner.cfg"), "thread = 2\n");
        relight(0, "migrate", Run.EXAMPLE)
                .complains("org.relight.planner: There is no option \"thread\". Did you mean \"threads\"?");
    }

    @Test
    void aRebuiltProviderTakesOver() throws Exception {
        Files.write(
                folder.resolve("mine.jar"), Jars.altered(Jars.core("provider-heuristics"), "Bundle-Version", "9.1.0"));
        relight(0, "solvers").says("[org.relight.provider.heuristics 9.1.0]");
    }

    @Test
    void aMissingFolderIsBadUsage() throws Exception {
        Run.expect(2, folder, "solvers", "--plugins", "nowhere").complains("nowhere: This is not a folder.");
    }
}
