package org.relight.exact;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Options;
import org.relight.testkit.Migrations;
import org.relight.testkit.TestContext;

class StateTableTest {
    @Test
    void forgetsWhenFullButIsNeverWrong() {
        StateTable table = new StateTable(
                2, new TestContext<>(Migrations.cases().get(0).problem(), Options.of(List.of(), Map.of()), 1, 1));
        int count = 1_500_000;
        for (long i = 1; i <= count; i++) {
            table.put(new long[] {i % 1000, i / 1000}, i);
        }
        int remembered = 0;
        for (long i = 1; i <= 2L * count; i++) {
            long value = table.get(new long[] {i % 1000, i / 1000});
            assertTrue(value == StateTable.ABSENT || (value == i && i <= count));
            remembered += value == i ? 1 : 0;
        }
        assertTrue(remembered > count / 5 && remembered < count, "remembered " + remembered);
    }
}
