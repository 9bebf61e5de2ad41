package org.relight.api.migrate;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relight.api.problem.InvalidPlanException;

class MigrationReplayTest {
    private final MigrationProblem problem = Digraphs.of("a: b", "*b: a", "c: c");

    @Test
    void countsPeakAndTotal() throws Exception {
        assertEquals(
                Map.of("peak", 1.0, "total", 2.0),
                problem.replay(Digraphs.plan("interrupt a, move b, restore a, interrupt c, restore c")));
        assertEquals(
                Map.of("peak", 2.0, "total", 2.0),
                problem.replay(Digraphs.plan("interrupt a 1, interrupt c 1, move b 2, restore c 2, restore a 3")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            move a | Step 1 (move a): b still holds
            move c | Step 1 (move c): c still holds
            interrupt b | it is a priority connection
            restore a | it needs a move here
            setup a | it needs a move here
            move z | no such connection
            interrupt a, interrupt a | it needs a restore here
            interrupt a, move b, move a | it needs a restore here
            interrupt a, move b, move b | it is already done
            interrupt a, move b | without the step "restore a"
            interrupt a, move b, restore a | without the step "move c"
            interrupt a 1, move b 1 | a, which is in the same stage
            interrupt a 2, move b 1 | its stage 1 comes after stage 2
            interrupt a 1, move b 2, restore a 3, interrupt c 3, restore c 4 | stage 3 would have 2 connections down
            """)
    void namesTheFirstBrokenRule(String steps, String message) {
        String actual = assertThrows(InvalidPlanException.class, () -> problem.replay(Digraphs.plan(steps)))
                .getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void enforcesTheLimitOnThePeak() {
        MigrationPlan plan = Digraphs.plan("interrupt a, interrupt c, move b, restore c, restore a");
        assertDoesNotThrow(() -> problem.withMaxPeak(2).replay(plan));
        assertThrows(InvalidPlanException.class, () -> problem.withMaxPeak(1).replay(plan));
    }
}
