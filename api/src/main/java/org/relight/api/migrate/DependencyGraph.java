package org.relight.api.migrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relight.api.network.Resource;
import org.relight.api.network.Scenario;

/**
 * Who waits for whom. Its vertices, numbered from 0, are the connections that have something to do; one waits for
 * another if its target needs a resource that the other holds now. Immutable.
 */
public final class DependencyGraph {
    private final List<Vertex> vertices;
    private final Map<String, Integer> indices = new HashMap<>();
    final int[][] blockers;
    final int[][] waiters;

    /** A connection, with the resource behind each of its waits if that is known. */
    record Vertex(String id, Action action, boolean priority, Map<String, Optional<Resource>> waits) {}

    DependencyGraph(List<Vertex> vertices) {
        this.vertices = vertices;
        vertices.forEach(vertex -> indices.put(vertex.id(), indices.size()));
        blockers = new int[size()][];
        waiters = new int[size()][];
        int[] count = new int[size()];
        for (int v = 0; v < size(); v++) {
            blockers[v] = new int[vertices.get(v).waits().size()];
            int next = 0;
            for (String id : vertices.get(v).waits().keySet()) {
                int blocker = indexOf(id);
                blockers[v][next++] = blocker;
                count[blocker]++;
            }
        }
        Arrays.setAll(waiters, v -> new int[count[v]]);
        for (int v = size() - 1; v >= 0; v--) {
            for (int blocker : blockers[v]) {
                waiters[blocker][--count[blocker]] = v;
            }
        }
    }

    /**
     * The digraph that a scenario gives bare, or else the one between its current and its target lightpaths.
     *
     * @throws BadInputException if it has neither or both, or if lightpaths clash
     */
    public static DependencyGraph of(Scenario scenario) {
        return new DependencyGraph(DependencyDerivation.vertices(scenario));
    }

    /** The number of vertices. */
    public int size() {
        return vertices.size();
    }

    /** The user's id of a vertex. */
    public String id(int vertex) {
        return vertices.get(vertex).id();
    }

    /** The vertex with this id, or -1 if the connection is unknown or stays as it is. */
    public int indexOf(String id) {
        return indices.getOrDefault(id, -1);
    }

    /** What it needs if it is not interrupted: {@code MOVE}, {@code SETUP} or {@code TEARDOWN}. */
    public Action action(int vertex) {
        return vertices.get(vertex).action();
    }

    /** Whether it is a priority connection, which may never be interrupted. */
    public boolean isPriority(int vertex) {
        return vertices.get(vertex).priority();
    }

    /** The vertices that it waits for, each once, in a new array. It is among them if it must be interrupted. */
    public int[] blockers(int vertex) {
        return blockers[vertex].clone();
    }

    /** The vertices that wait for it, each once, in a new array. */
    public int[] waiters(int vertex) {
        return waiters[vertex].clone();
    }

    /** A resource that {@code vertex} needs and {@code blocker} holds. A bare digraph knows none. */
    public Optional<Resource> contested(int vertex, int blocker) {
        return vertices.get(vertex).waits().getOrDefault(id(blocker), Optional.empty());
    }
}
