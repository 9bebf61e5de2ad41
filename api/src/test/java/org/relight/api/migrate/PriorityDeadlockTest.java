package org.relight.api.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.relight.api.network.Dependency;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

class PriorityDeadlockTest {
    @Test
    void namesTheResourceBehindEachWait() {
        Scenario scenario = Scenario.builder()
                .node(Node.of("A"))
                .node(Node.of("B"))
                .link(Link.of("L", "A", "B"))
                .current(Lightpath.of("x", List.of("A", "B"), List.of(1)).withPriority(true))
                .current(Lightpath.of("y", List.of("A", "B"), List.of(2)))
                .target(Lightpath.of("x", List.of("A", "B"), List.of(2)))
                .target(Lightpath.of("y", List.of("A", "B"), List.of(1)).withPriority(true))
                .build();
        String reason = MigrationProblem.of(scenario).obstacle().orElseThrow();
        assertTrue(reason.contains("x waits for y, which holds wavelength 2 from A to B (link L)"), reason);
        assertTrue(reason.contains("y waits for x, which holds wavelength 1 from A to B (link L)"), reason);
    }

    @Test
    void aPriorityConnectionCannotWaitForItself() {
        assertTrue(Digraphs.of("*a: a").obstacle().orElseThrow().contains("a waits for itself"));
    }

    /** Proposition 1, and that the demotions are enough and none is needless. */
    @Test
    void thereIsAPlanExactlyWhenNoObstacleIsFound() {
        int blocked = 0;
        for (int seed = 0; seed < 300; seed++) {
            MigrationProblem problem = Digraphs.random(new Random(seed), 25, 0.7);
            Optional<String> obstacle = problem.obstacle();
            assertEquals(obstacle.isEmpty(), hasPlan(problem, Set.of()), "seed " + seed);
            if (obstacle.isPresent()) {
                blocked++;
                Set<String> demoted = Set.of(obstacle.get()
                        .substring(obstacle.get().lastIndexOf(": ") + 2)
                        .split(", "));
                assertTrue(hasPlan(problem, demoted), "seed " + seed);
                for (String spared : demoted) {
                    Set<String> fewer = new HashSet<>(demoted);
                    fewer.remove(spared);
                    assertFalse(hasPlan(problem, fewer), "seed " + seed);
                }
            }
        }
        assertTrue(blocked > 50 && blocked < 290, "Both outcomes should be common: " + blocked);
    }

    /** Interrupting all that may be interrupted leaves no step untried. */
    private static boolean hasPlan(MigrationProblem problem, Set<String> demoted) {
        ScenarioBuilder scenario = Scenario.builder();
        problem.scenario()
                .dependencies()
                .forEach(vertex -> scenario.dependency(new Dependency(
                        vertex.id(), vertex.waitsFor(), vertex.priority() && !demoted.contains(vertex.id()))));
        MigrationProblem relaxed = MigrationProblem.of(scenario.build());
        return relaxed.plan().steps().stream()
                        .filter(step -> step.action() != Action.INTERRUPT)
                        .count()
                == relaxed.graph().size();
    }
}
