package org.relight.exact.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relight.testkit.Migrations;

/** The process numbers that Coudert et al. state. */
class KnownValuesTest {
    @Test
    void aStarNeedsOneAgentUnlessItsCentreHasPriority() {
        assertEquals(1, Proofs.processNumber(Migrations.of(13, (u, v) -> (u == 0) != (v == 0), v -> false)));
        assertEquals(12, Proofs.processNumber(Migrations.of(13, (u, v) -> (u == 0) != (v == 0), v -> v == 0)));
    }

    @ParameterizedTest
    @CsvSource({"3,1", "4,2", "5,2", "300,2"})
    void path(int size, int expected) {
        assertEquals(expected, Proofs.processNumber(Migrations.of(size, (u, v) -> Math.abs(u - v) == 1, v -> false)));
    }

    @ParameterizedTest
    @CsvSource({"4,2", "5,3", "6,3", "100,3"})
    void cycle(int size, int expected) {
        assertEquals(
                expected,
                Proofs.processNumber(
                        Migrations.of(size, (u, v) -> (u + 1) % size == v || (v + 1) % size == u, v -> false)));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7})
    void grid(int side) {
        assertEquals(
                side + 1,
                Proofs.processNumber(Migrations.of(
                        side * side,
                        (u, v) -> Math.abs(u / side - v / side) + Math.abs(u % side - v % side) == 1,
                        v -> false)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10})
    void pathOfSixCliques(int count) {
        assertEquals(
                5,
                Proofs.processNumber(Migrations.of(
                        4 * count + 2,
                        (u, v) -> !u.equals(v) && Math.max(u, v) < Math.min(u, v) / 4 * 4 + 6,
                        v -> false)));
    }

    @ParameterizedTest
    @CsvSource({"14,3", "50,10", "9,1"})
    void circulant(int size, int degree) {
        assertEquals(
                degree,
                Proofs.processNumber(Migrations.of(
                        size, (u, v) -> !u.equals(v) && Math.floorMod(v - u, size) <= degree, v -> false)));
    }
}
