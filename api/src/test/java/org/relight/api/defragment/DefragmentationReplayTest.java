package org.relight.api.defragment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Mobility;
import org.relight.api.network.Node;
import org.relight.api.network.Placement;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;

class DefragmentationReplayTest {
    private static final Scenario SCENARIO = Scenario.builder()
            .wavelengths(6)
            .node(Node.of("A"))
            .node(Node.of("B"))
            .node(Node.of("C"))
            .link(new Link("AB", "A", "B", OptionalDouble.of(10), 1, false, List.of(6)))
            .link(new Link("BC", "B", "C", OptionalDouble.of(10), 1, false))
            .link(new Link("CA", "C", "A", OptionalDouble.of(10), 1, false))
            .current(Lightpath.of("low", List.of("A", "B"), List.of(1)).withPriority(true))
            .current(Lightpath.of("wide", List.of("A", "B"), List.of(4, 5))
                    .withMobility(new Mobility(false, OptionalDouble.of(15), OptionalInt.empty())))
            .current(Lightpath.of("fixed", List.of("B", "C"), List.of(2))
                    .withMobility(new Mobility(true, OptionalDouble.empty(), OptionalInt.empty())))
            .build();

    /** Steps like "1 move low AB 2,3", with semicolons between. */
    private static Defragmentation plan(String steps) {
        return new Defragmentation(
                Arrays.stream(steps.split("; "))
                        .map(step -> step.split(" "))
                        .map(words -> new Step(
                                Action.valueOf(words[1].toUpperCase(Locale.ROOT)),
                                words[2],
                                Integer.parseInt(words[0]),
                                words.length < 4
                                        ? Optional.empty()
                                        : Optional.of(new Placement(
                                                List.of(words[3].split("")),
                                                Arrays.stream(words[4].split(","))
                                                        .map(Integer::valueOf)
                                                        .toList(),
                                                List.of(),
                                                List.of()))))
                        .toList(),
                List.of());
    }

    @Test
    void aMoveMayOverlapItsOwnOldPlace() throws InvalidPlanException {
        DefragmentationProblem problem = DefragmentationProblem.of(SCENARIO);
        assertEquals(
                Map.of(
                        "wavelengths",
                        4.0,
                        "wavelength-links",
                        4.0,
                        "fragmentation",
                        0.2667,
                        "moves",
                        1.0,
                        "peak",
                        0.0,
                        "total",
                        0.0),
                problem.replay(plan("0 move wide AB 3,4")));
    }

    @Test
    void stagesEndWhereAStepWaits() {
        Defragmentation tidy = DefragmentationProblem.of(SCENARIO)
                .tidy(plan("0 move low ACB 1; 0 move wide AB 1,2; 0 move low ACB 3"));
        assertEquals(List.of(1, 2, 2), tidy.steps().stream().map(Step::stage).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 move wide AB 1,2                        | low still holds wavelength 1
            0 move wide AB 2,4                        | no longer adjacent
            0 move wide AB 2                          | number of wavelengths
            0 move wide AC 1,2                        | its ends
            0 move wide AB 5,6                        | reserved on link AB
            0 move wide ACB 1,2                       | beyond its reach
            0 move fixed BC 1                         | it is pinned
            0 move low AB 7                           | the grid ends at 6
            0 move low                                | with a "to"
            0 move nobody AB 2                        | it is not live
            0 interrupt low                           | priority connection
            0 interrupt wide                          | never restored
            0 restore wide AB 2,3                     | it is not down
            0 interrupt wide; 0 restore wide AB 2,3   | more than allowed
            0 move low AB 2; 0 move low AB 3; 0 move low AB 1 | more than allowed
            1 move low ACB 1; 1 move wide AB 1,2      | only in the same stage
            1 move low AB 2; 1 move low AB 3          | another step in the same stage
            2 move low AB 2; 1 move low AB 3          | comes after stage 2
            """)
    void namesTheBrokenRule(String steps, String expected) {
        DefragmentationProblem problem = DefragmentationProblem.of(SCENARIO).within(2, 0);
        String message = assertThrows(InvalidPlanException.class, () -> problem.replay(plan(steps)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aDrainCountsWhatIsLeftAndTakesNothingNew() {
        DefragmentationProblem problem = DefragmentationProblem.of(SCENARIO).draining(List.of("AB"));
        assertEquals(1, problem.shortfall(plan("0 move low ACB 1")));
        assertThrows(InvalidPlanException.class, () -> problem.replay(plan("0 move low AB 2")));
        assertTrue(problem.drain()
                .obstacle(SCENARIO.current().get(1))
                .orElseThrow()
                .contains("no route is within its reach"));
        assertEquals(
                0,
                DefragmentationProblem.of(SCENARIO)
                        .draining(List.of("B"))
                        .shortfall(new Defragmentation(List.of(), List.of())));
    }
}
