package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that a release has written must open in every later one. Each folder holds those of one release, and is never
 * edited: {@code NAME.json} is a scenario, and {@code NAME.KIND.json} a plan for it.
 */
class SavedFilesTest {

    private static final Path SAVED = Run.ROOT.resolve("bnd-workspace/tests/src/test/resources/saved");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path folder;

    static List<Path> scenarios() throws IOException {
        return files("[^.]+\\.json");
    }

    static List<Path> plans() throws IOException {
        return files("[^.]+\\.[^.]+\\.json");
    }

    private static List<Path> files(String pattern) throws IOException {
        try (Stream<Path> all = Files.walk(SAVED)) {
            return all.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void scenarioLosesNothing(Path scenario) throws Exception {
        Run.expect(0, folder, "convert", scenario.toString(), "-o", "again.json");
        assertEquals(
                JSON.readTree(scenario.toFile()),
                JSON.readTree(folder.resolve("again.json").toFile()));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void planReplaysToTheFiguresThatItStates(Path plan) throws Exception {
        Path scenario = plan.resolveSibling(plan.getFileName().toString().replaceFirst("\\..*", ".json"));
        Run.expect(0, folder, "verify", scenario.toString(), plan.toString()).says("is valid");
    }
}
