package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gogo, with plug-ins that come and go while it runs. */
class ShellTest {
    @TempDir
    private Path folder;

    private Run shell;

    @BeforeEach
    void open() throws Exception {
        Files.copy(Path.of(Run.EXAMPLE), folder.resolve("007"));
        shell = Run.start(Run.INSTALLATION, folder, "shell", "--plugins", ".");
    }

    @AfterEach
    void close() {
        shell.close();
    }

    @Test
    void runsTheSameCommandsAndGogosOwn() throws Exception {
        shell.type("migrate 007 -o plan.json")
                .type("verify 007 plan.json")
                .type("lb")
                .type("help")
                .type("nonsense")
                .type("migrate missing.json");
        shell.exits(2)
                .says("plan.json is valid")
                .says("Relight engine")
                .says("cancel")
                .complains("nonsense")
                .complains("There is no such file");
    }

    @Test
    void jarsComeChangeAndGo() throws Exception {
        Path jar = folder.resolve("plugin.jar");
        shell.type("solvers").awaits("flow-a");
        Files.write(jar, Jars.fixture("relay", "2"));
        shell.repeats("solvers", "[relay 2.0.0]");

        Files.write(jar, Arrays.copyOf(Jars.fixture("relay", "3"), 300));
        shell.awaits("plugin.jar is not loaded: it is damaged, or not yet copied whole. Version 2.0.0 stays in use.");
        Files.write(jar, Jars.fixture("unborn", "1"));
        shell.awaits("no licence key. Version 2.0.0 stays in use.");
        shell.type("migrate 007 --solver relay").awaits("version 2 says none");
        for (String version : List.of("2.5.0", "3.0.0")) {
            Files.write(jar, Jars.fixture("relay", version, "Bundle-SymbolicName", "relay;singleton:=true"));
            shell.repeats("solvers", "[relay " + version + "]");
        }

        Files.writeString(folder.resolve("org.relight.planner.cfg"), "migrate.relay.word = hello\n");
        shell.repeats("migrate 007 --solver relay", "version 3 says hello");

        Files.write(jar, Jars.fixture("shifts", "1"));
        shell.repeats("shifts 007", "shifts: hops");
        Files.delete(jar);
        shell.repeats("shifts 007", "not found").type("exit").exits(0);
        assertEquals(2, shell.count("is not loaded"), shell::toString);
    }

    @Test
    void aBackgroundJobSurvivesTheRemovalOfItsSolver() throws Exception {
        Files.write(folder.resolve("old.jar"), Jars.fixture("relay", "1"));
        shell.repeats("solvers", "[relay 1.0.0]")
                .type("migrate 007 --solver relay --time 1h --background -o plan.json");
        shell.awaits("Job 1 runs in the background").repeats("jobs", "running  migrate  relay  peak");
        Files.delete(folder.resolve("old.jar"));
        shell.repeats("migrate 007 --solver relay --iterations 1", "There is no solver \"relay\"");
        Files.write(folder.resolve("new.jar"), Jars.fixture("relay", "2"));
        shell.type("watch 1").type("verify 007 plan.json").exits(0).says("plan.json is valid");
        String plan = Files.readString(folder.resolve("plan.json"));
        assertTrue(
                plan.matches(
                        "(?s).*\"bundle\": \"relay\", \"version\": \"1.0.0\".*\"bundle\": \"relay\", \"version\": \"2.0.0\".*"),
                plan);
    }

    @Test
    void aSignalEndsTheCommandAndThenTheShell() throws Exception {
        Files.write(folder.resolve("old.jar"), Jars.fixture("relay", "1"));
        shell.repeats("solvers", "[relay 1.0.0]")
                .type("migrate 007 --solver relay --time 1h -o plan.json")
                .awaits("version 1 says");
        shell.process.toHandle().destroy();
        shell.awaits("migrate: peak").exits(0);
        Run.expect(0, folder, "verify", "007", "plan.json");
    }

    @Test
    void cancellingAndLeavingKeepTheBestPlans() throws Exception {
        shell.type("generate random-digraph --size 300 -o in.json");
        shell.type("migrate in.json --time 1h --background -o first.json")
                .type("migrate in.json --time 1h --background -o second.json");
        shell.repeats("jobs", "1  running  migrate  auto  peak").repeats("jobs", "2  running  migrate  auto  peak");
        shell.type("cancel 1")
                .awaits("migrate: peak")
                .type("cancel 9")
                .type("exit")
                .exits(0)
                .complains("There is no job 9");
        Run.expect(0, folder, "verify", "in.json", "first.json");
        Run.expect(0, folder, "verify", "in.json", "second.json");
    }
}
