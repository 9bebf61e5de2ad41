package org.relight.api.migrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relight.api.input.BadInputException;
import org.relight.api.migrate.DependencyGraph.Vertex;
import org.relight.api.network.Dependency;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.network.Resource;
import org.relight.api.network.Scenario;

/** Works out the vertices of a {@link DependencyGraph} from a scenario. */
final class DependencyDerivation {
    private DependencyDerivation() {}

    static List<Vertex> vertices(Scenario scenario) {
        boolean current = scenario.has(Scenario.Part.CURRENT);
        boolean target = scenario.has(Scenario.Part.TARGET);
        if (scenario.has(Scenario.Part.DEPENDENCIES)) {
            if (current || target) {
                throw new BadInputException(
                        scenario.origin(),
                        "There are both lightpaths and a bare dependency digraph.",
                        "Give one or the other: the digraph follows from the lightpaths.");
            }
            return bare(scenario.dependencies());
        }
        scenario.requireRoutings("A migration without \"dependencies\"");
        return routed(scenario);
    }

    private static List<Vertex> bare(List<Dependency> dependencies) {
        Map<String, Vertex> vertices = new LinkedHashMap<>();
        for (Dependency given : dependencies) {
            Map<String, Optional<Resource>> waits = new LinkedHashMap<>();
            given.waitsFor().forEach(blocker -> waits.put(blocker, Optional.empty()));
            vertices.put(given.id(), new Vertex(given.id(), Action.MOVE, given.priority(), waits));
        }
        for (Dependency given : dependencies) {
            for (String blocker : given.waitsFor()) {
                vertices.computeIfAbsent(blocker, id -> new Vertex(id, Action.MOVE, false, Map.of()));
            }
        }
        return List.copyOf(vertices.values());
    }

    private static List<Vertex> routed(Scenario scenario) {
        Network network = scenario.network();
        scenario.holders(scenario.target());
        Map<Resource, Lightpath> held = scenario.holders(scenario.current());
        Map<String, Lightpath> leaving = new LinkedHashMap<>();
        scenario.current().forEach(path -> leaving.put(path.id(), path));
        List<Vertex> vertices = new ArrayList<>();
        for (Lightpath path : scenario.target()) {
            Lightpath old = leaving.remove(path.id());
            List<Resource> needed = network.resources(path);
            Map<String, Optional<Resource>> waits = new LinkedHashMap<>();
            int own = 0;
            for (Resource resource : needed) {
                Lightpath holder = held.get(resource);
                if (holder != null && holder.id().equals(path.id())) {
                    own++;
                } else if (holder != null) {
                    waits.putIfAbsent(holder.id(), Optional.of(resource));
                }
            }
            if (old == null) {
                vertices.add(new Vertex(path.id(), Action.SETUP, path.priority(), waits));
            } else if (own < needed.size() || own < network.resources(old).size()) {
                vertices.add(new Vertex(path.id(), Action.MOVE, old.priority() || path.priority(), waits));
            }
        }
        leaving.values().forEach(old -> vertices.add(new Vertex(old.id(), Action.TEARDOWN, old.priority(), Map.of())));
        return vertices;
    }
}
