package org.relight.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Dependency;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

/** Small migrations for tests. Their vertices are named by their numbers, from 0. */
public final class Migrations {
    private static final int RANDOM_CASES = 300;
    private static final List<Case<MigrationProblem>> CASES = makeCases();

    private Migrations() {}

    /**
     * Seeded random digraphs of up to 9 vertices, with loops and priorities, under each objective and with and without
     * a limit on the peak. Their optima come from {@link MigrationOracle}.
     */
    public static List<Case<MigrationProblem>> cases() {
        return CASES;
    }

    /** The migration in which u waits for v wherever the test says so. */
    public static MigrationProblem of(int size, BiPredicate<Integer, Integer> waits, IntPredicate priority) {
        ScenarioBuilder scenario = Scenario.builder().declare(Scenario.Part.DEPENDENCIES);
        for (int u = 0; u < size; u++) {
            List<String> blockers = new ArrayList<>();
            for (int v = 0; v < size; v++) {
                if (waits.test(u, v)) {
                    blockers.add(Integer.toString(v));
                }
            }
            scenario.dependency(new Dependency(Integer.toString(u), blockers, priority.test(u)));
        }
        return MigrationProblem.of(scenario.build());
    }

    /** A random digraph of a random density. Some have mostly mutual waits, some loops, and some priorities. */
    public static MigrationProblem random(int size, RandomGenerator random) {
        double density = random.nextDouble(1, 4.5) / Math.max(1, size);
        double mutual = random.nextInt(3) / 2.0;
        double loops = random.nextInt(3) == 0 ? 0.15 : 0;
        double priority = random.nextInt(3) == 0 ? 0.25 : 0;
        boolean[][] waits = new boolean[size][size];
        for (int u = 0; u < size; u++) {
            waits[u][u] = random.nextDouble() < loops;
            for (int v = 0; v < u; v++) {
                waits[u][v] = random.nextDouble() < density;
                waits[v][u] = random.nextDouble() < mutual ? waits[u][v] : random.nextDouble() < density;
            }
        }
        return of(size, (u, v) -> waits[u][v], v -> random.nextDouble() < priority);
    }

    private static List<Case<MigrationProblem>> makeCases() {
        List<Case<MigrationProblem>> cases = new ArrayList<>();
        for (int seed = 0; seed < RANDOM_CASES; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            MigrationProblem free = random(seed < 9 ? seed : 9 - random.nextInt(3), random);
            MigrationOracle oracle = new MigrationOracle(free.graph());
            MigrationProblem problem = free.minimising(seed % 2 == 0 ? MigrationProblem.PEAK : MigrationProblem.TOTAL);
            cases.add(new Case<>("seed " + seed, problem, oracle.optimum(problem)));
            List<Double> lowest = oracle.optimum(free);
            if (!lowest.isEmpty()) {
                int limit = Math.max(0, lowest.get(0).intValue() - (random.nextInt(4) == 0 ? 1 : 0));
                MigrationProblem capped = problem.withMaxPeak(limit);
                cases.add(new Case<>("seed " + seed + " within " + limit, capped, oracle.optimum(capped)));
            }
        }
        return List.copyOf(cases);
    }
}
