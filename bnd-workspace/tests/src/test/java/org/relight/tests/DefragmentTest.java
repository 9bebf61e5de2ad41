package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The defragment command and detours, with the other services at hand. */
class DefragmentTest {
    @TempDir
    private Path folder;

    @Test
    void compactsAndCanStartAgainFromAnyStep() throws Exception {
        Run.line(0, folder, "defragment @france.json --iterations 20000 -o plan.json")
                .says("highest wavelength")
                .says("No connection is interrupted.");
        Run.line(0, folder, "verify @france.json plan.json --until 3 -o state.json")
                .says("total 0");
        Run.line(0, folder, "defragment state.json --max-moves 2 --iterations 2000 -o next.json");
        Run.line(0, folder, "verify state.json next.json");
        Run.line(1, folder, "verify @france.json " + broken()).says("is not valid");
        Run.line(2, folder, "verify @france.json plan.json --until 9999 -o state.json")
                .complains("has no step 9999");
    }

    private String broken() throws IOException {
        Files.writeString(
                folder.resolve("broken.json"),
                Files.readString(folder.resolve("plan.json"))
                        .replaceAll("\"wavelengths\": \\[\\d+]}", "\"wavelengths\": [1]}"));
        return "broken.json";
    }

    @Test
    void drainsAndOffersTheWayBack() throws Exception {
        Run.line(0, folder, "defragment @france.json --drain Paris-Tours --drain Dijon -o plan.csv")
                .says("it ends at Dijon")
                .says("the way back");
        assertTrue(Files.readString(folder.resolve("plan.csv")).contains("\r\nback,"));
        Run.line(1, folder, "defragment @france.json --drain Paris-Tours --max-moves 1 -o plan.json")
                .says("It takes at least")
                .says("no moves are left");
        Run.line(1, folder, "verify @france.json plan.json").says("only a partial plan");
        Run.line(2, folder, "defragment @france.json --drain Dijonn").complains("Did you mean \"Dijon\"?");
    }

    /** Figure 1 of Coudert et al. in small: the demand has a free wavelength on each link, but not the same one. */
    @Test
    void admitsABlockedDemandWithOneMove() throws Exception {
        Files.writeString(folder.resolve("in.json"), """
                {"network": {"wavelengths": 2, "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
                             "links": [{"id": "L1", "from": "A", "to": "B"}, {"id": "L2", "from": "B", "to": "C"}]},
                 "current": [{"id": "a", "route": ["A", "B"], "wavelengths": [1], "pinned": true},
                             {"id": "b", "route": ["B", "C"], "wavelengths": [2]}],
                 "demands": [{"id": "new", "from": "A", "to": "C"}]}""");
        Run.line(0, folder, "defragment in.json --admit -o plan.json")
                .says("moves 1 (optimal)")
                .says("1 of 1 demand");
        Run.line(0, folder, "verify in.json plan.json").says("blocked 0");
    }

    @Test
    void detoursSaveWhatTheSummaryPromises() throws Exception {
        Run.line(0, folder, "migrate @france.json").says("With --detours, none would be interrupted.");
        Run.line(0, folder, "migrate @france.json --detours --patience 1m -o plan.json")
                .says("total 0 (optimal), parks 7 (optimal)");
        Files.writeString(
                folder.resolve("bare.json"),
                Files.readString(folder.resolve("plan.json")).replaceFirst("\"options\": .*", ""));
        Run.line(0, folder, "verify @france.json bare.json --until 60 -o state.json")
                .says("parks 7");
        Run.line(0, folder, "migrate state.json --detours").says("total 0");
    }
}
