package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real Apache Karaf, offline and with no port open. */
class KarafTest {
    @TempDir
    private Path home;

    @Test
    void installsTheArchiveSolvesAndTakesAnUpdate() throws Exception {
        new Run(
                        home,
                        List.of(
                                "tar",
                                "xzf",
                                Path.of("target/hosts/apache-karaf.tar.gz")
                                        .toAbsolutePath()
                                        .toString(),
                                "--strip-components=1"))
                .exits(0);
        closeOff();
        Path archive = Run.ROOT.resolve("bnd-workspace/karaf/target/relight-" + Run.VERSION + ".kar");
        Files.copy(Path.of(Run.EXAMPLE), home.resolve("france.json"));
        Files.write(
                home.resolve("update.jar"), Jars.altered(Jars.core("provider-heuristics"), "Bundle-Version", "1.0.77"));
        try (Run karaf = new Run(home, List.of(home.resolve("bin/karaf").toString()))) {
            // The prompt shows while Karaf is still starting its own features, the kar commands among them.
            karaf.awaits("karaf@root");
            Await.until(() -> "the end of the boot\n" + karaf, () -> log().contains("| Done."));
            karaf.repeats("kar:list", "KAR Name");
            karaf.type("kar:install " + archive.toUri()).repeats("relight:solvers", "org.relight.provider.exact");
            karaf.type("relight:migrate france.json --patience 1m -o plan.json")
                    .awaits("peak 3 (optimal), total 7 (optimal)");
            karaf.type("relight:verify france.json plan.json").awaits("plan.json is valid");
            karaf.type("bundle:install -s " + Jars.EXAMPLE_HOST.toUri());
            karaf.awaits("Swap is optimal: interrupt bulk, move gold, restore bulk");

            karaf.type("bundle:update org.relight.provider.heuristics "
                    + home.resolve("update.jar").toUri());
            karaf.repeats("relight:solvers", "heuristics 1.0.77");
            karaf.type("relight:migrate france.json --solver flow-b -o -").awaits("\"version\": \"1.0.77\"");
            int swaps = karaf.count("Swap is optimal");
            karaf.type("bundle:restart example-host").awaits("Swap is optimal", swaps + 1);

            assertEquals(0, karaf.count("Limited"), "OR-Tools should load.");
            assertEquals(Set.of(), listeningSockets(karaf.process));
            karaf.type("system:shutdown -f");
            assertTrue(karaf.process.waitFor(90, TimeUnit.SECONDS), karaf::toString);
        }
        assertTrue(log().contains("Job 1 (migrate, auto) ended optimal"), log());
    }

    private String log() throws IOException {
        Path log = home.resolve("data/log/karaf.log");
        return Files.exists(log) ? Files.readString(log) : "";
    }

    private void closeOff() throws IOException {
        Path features = home.resolve("etc/org.apache.karaf.features.cfg");
        Files.writeString(
                features, Files.readString(features).replaceAll("(?m)^\\s+(ssh|management|instance)/.*\\n", ""));
        Files.writeString(
                home.resolve("etc/custom.properties"), "\nkaraf.shutdown.port=-1\n", StandardOpenOption.APPEND);
        // An empty local repository shows that the archive holds all that it needs.
        Path empty = Files.createDirectory(home.resolve("empty"));
        Path maven = home.resolve("etc/org.ops4j.pax.url.mvn.cfg");
        Files.writeString(
                maven,
                Files.readString(maven).replaceAll("(?m)^org.ops4j.pax.url.mvn.repositories=.*(\\n\\s+https.*)*", "")
                        + "\norg.ops4j.pax.url.mvn.offline=true\norg.ops4j.pax.url.mvn.localRepository=" + empty
                        + "\norg.ops4j.pax.url.mvn.repositories=" + empty.toUri() + "@id=empty\n");
    }

    /** The listening TCP sockets of a process and its children, on systems that tell. */
    private static Set<String> listeningSockets(Process process) throws IOException {
        Set<String> listening = new HashSet<>();
        for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
            for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                String[] columns = line.strip().split("\\s+");
                if (columns[3].equals("0A")) {
                    listening.add("socket:[" + columns[9] + "]");
                }
            }
        }
        Set<String> held = new HashSet<>();
        for (ProcessHandle each : Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList()) {
            for (File descriptor :
                    Objects.requireNonNullElse(new File("/proc/" + each.pid() + "/fd").listFiles(), new File[0])) {
                if (Files.isSymbolicLink(descriptor.toPath())) {
                    held.add(Files.readSymbolicLink(descriptor.toPath()).toString());
                }
            }
        }
        held.retainAll(listening);
        return held;
    }
}
