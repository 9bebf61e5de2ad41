package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked far from the checkout. */
class DistributionTest {
    @TempDir
    private Path folder;

    private Path home;

    @BeforeEach
    void unpack() throws Exception {
        Path archive = Run.INSTALLATION.resolveSibling("relight-" + Run.VERSION + ".tar.gz");
        Path place = Files.createDirectory(folder.resolve("my tools, 100% ours"));
        new Run(place, List.of("tar", "xzf", archive.toString())).exits(0);
        home = place.resolve("relight-" + Run.VERSION);
    }

    private Map<Path, Long> contents() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }

    @Test
    void runsSeveralTimesAtOnceAndWritesNothingIntoItself() throws Exception {
        Map<Path, Long> before = contents();
        Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/relight"));
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            runs.add(Run.start(
                    home,
                    folder,
                    "migrate",
                    home.resolve("examples/france.json").toString()));
            runs.add(new Run(folder, List.of("./link", "solvers")));
        }
        for (Run run : runs) {
            assertFalse(run.exits(0).says("migrate").out().contains("Limited"), run::toString);
        }
        assertEquals(before, contents());
    }

    @Test
    void everyCommandWorksWithoutOrTools() throws Exception {
        Files.delete(home.resolve("bundles/core/relight-ortools.jar"));
        Run.start(home, folder, "solvers").exits(0).says("because the OR-Tools bundle is not installed");
        Run.start(home, folder, "generate", "random-digraph", "--size", "300", "-o", "in.json")
                .exits(0);
        for (String solver : List.of("auto", "exact")) {
            Run.start(
                            home,
                            folder,
                            "assign",
                            home.resolve("examples/france-demands.json").toString(),
                            "--solver",
                            solver,
                            "--time",
                            "1s")
                    .exits(0);
            Run run = Run.start(
                    home,
                    folder,
                    "migrate",
                    "in.json",
                    "--objective",
                    "total",
                    "--solver",
                    solver,
                    "--time",
                    "1s",
                    "-o",
                    "plan.json");
            assertEquals("", run.exits(0).err());
            Run.start(home, folder, "verify", "in.json", "plan.json").exits(0);
        }
    }

    @Test
    void listsTheLicenceOfEveryLibraryAndIndexesEveryBundle() throws IOException {
        String licences = Files.readString(home.resolve("THIRD-PARTY.md"));
        String index = Files.readString(home.resolve("bundles/index.xml"));
        List<Path> jars = contents().keySet().stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .toList();
        assertTrue(jars.size() > 20);
        for (Path jar : jars) {
            String name = jar.getFileName().toString();
            assertTrue(name.startsWith("relight-") || licences.contains("`" + name + "`"), name);
            assertTrue(
                    jar.startsWith(home.resolve("lib"))
                            || index.contains("\"" + home.resolve("bundles").relativize(jar) + "\""),
                    name);
        }
    }
}
