package org.relight.problems.migrate;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Options;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Generator;
import org.relight.api.problem.GeneratorProperties;

/** The families of dependency digraphs that Coudert et al. use, with the process number of each where it is known. */
public final class DigraphFamilies {
    private static final String SIZE = "size=50: The number of vertices.";

    private DigraphFamilies() {}

    /** A family of bare digraphs. */
    abstract static class Family implements Generator {
        @Override
        public Scenario generate(Scenario given, Options options, RandomGenerator random) {
            if (!given.origin().file().isEmpty()) {
                throw new BadInputException(given.origin(), "This family builds on no input.", "Leave the file out.");
            }
            return build(options, random).toScenario(options, random);
        }

        abstract Waits build(Options options, RandomGenerator random);

        static int size(Options options, int least) {
            return options.integer("size", least, Waits.MOST_VERTICES);
        }
    }

    /** A symmetric star around vertex 1. */
    @Component(service = Generator.class)
    @GeneratorProperties(
            name = "star",
            description = "A symmetric star; peak 1.",
            options = {SIZE, Waits.PRIORITY})
    public static final class Star extends Family {
        @Override
        Waits build(Options options, RandomGenerator random) {
            int size = size(options, 2);
            Waits waits = new Waits(size);
            IntStream.range(1, size).forEach(leaf -> waits.addMutual(0, leaf));
            return waits;
        }
    }

    /** A symmetric path. */
    @Component(service = Generator.class)
    @GeneratorProperties(
            name = "path",
            description = "A symmetric path; peak 2 from 4 vertices.",
            options = {SIZE, Waits.PRIORITY})
    public static final class Line extends Family {
        @Override
        Waits build(Options options, RandomGenerator random) {
            int size = size(options, 1);
            Waits waits = new Waits(size);
            IntStream.range(1, size).forEach(v -> waits.addMutual(v - 1, v));
            return waits;
        }
    }

    /** A symmetric cycle. */
    @Component(service = Generator.class)
    @GeneratorProperties(
            name = "cycle",
            description = "A symmetric cycle; peak 3 from 5 vertices.",
            options = {SIZE, Waits.PRIORITY})
    public static final class Cycle extends Family {
        @Override
        Waits build(Options options, RandomGenerator random) {
            int size = size(options, 3);
            Waits waits = new Waits(size);
            IntStream.range(0, size).forEach(v -> waits.addMutual(v, (v + 1) % size));
            return waits;
        }
    }

    /** A symmetric square grid. */
    @Component(service = Generator.class)
    @GeneratorProperties(
            name = "grid",
            description = "A symmetric square grid; peak side + 1 from side 3.",
            options = {"side=5: The number of vertices along a side.", Waits.PRIORITY})
    public static final class Grid extends Family {
        @Override
        Waits build(Options options, RandomGenerator random) {
            int side = options.integer("side", 1, 1000);
            Waits waits = new Waits(side * side);
            for (int v = 0; v < side * side; v++) {
                if (v % side > 0) {
                    waits.addMutual(v - 1, v);
                }
                if (v >= side) {
                    waits.addMutual(v - side, v);
                }
            }
            return waits;
        }
    }

    /** The paper's example of where heuristic A goes wrong. */
    @Component(service = Generator.class)
    @GeneratorProperties(
            name = "cliques",
            description = "A path of 6-cliques that share 2 vertices; peak 5.",
            options = {"count=10: The number of cliques.", Waits.PRIORITY})
    public static final class Cliques extends Family {
        @Override
        Waits build(Options options, RandomGenerator random) {
            int count = options.integer("count", 1, Waits.MOST_VERTICES / 5);
            Waits waits = new Waits(4 * count + 2);
            for (int first = 0; first < 4 * count; first += 4) {
                for (int a = first; a < first + 6; a++) {
                    for (int b = first; b < a; b++) {
                        waits.addMutual(a, b);
                    }
                }
            }
            return waits;
        }
    }

    /** Each vertex waits for the next few, round a circle. */
    @Component(service = Generator.class)
    @GeneratorProperties(
            name = "circulant",
            description = "Each vertex waits for the next few, round a circle; peak equal to the degree.",
            options = {SIZE, "degree=10: How many each waits for.", Waits.PRIORITY})
    public static final class Circulant extends Family {
        @Override
        Waits build(Options options, RandomGenerator random) {
            int size = size(options, 2);
            int degree = options.integer("degree", 1, size - 1);
            Waits waits = new Waits(size);
            for (int v = 0; v < size; v++) {
                for (int step = 1; step <= degree; step++) {
                    waits.add(v, (v + step) % size);
                }
            }
            return waits;
        }
    }

    /** Connections on a ring, which wait for each other where they overlap. */
    @Component(service = Generator.class)
    @GeneratorProperties(
            name = "circular-arc",
            description = "Random arcs of a ring, which wait for each other where they overlap.",
            options = {SIZE, "reach=0.2: The longest arc, as a part of the ring.", Waits.PRIORITY})
    public static final class CircularArc extends Family {
        @Override
        Waits build(Options options, RandomGenerator random) {
            int size = size(options, 1);
            double reach = options.number("reach", 0, 1);
            double[] start = random.doubles(size).sorted().toArray();
            Waits waits = new Waits(size);
            for (int v = 0; v < size; v++) {
                double length = reach * random.nextDouble();
                for (int w = (v + 1) % size; w != v && (start[w] - start[v] + 1) % 1 <= length; w = (w + 1) % size) {
                    waits.addMutual(v, w);
                }
            }
            return waits;
        }
    }

    /** A digraph built around a strategy with two agents, so that its process number is known. */
    @Component(service = Generator.class)
    @GeneratorProperties(
            name = "two-digraph",
            description = "A random digraph that is built to have peak 2.",
            options = {SIZE, Waits.PRIORITY})
    public static final class TwoDigraph extends Family {
        @Override
        Waits build(Options options, RandomGenerator random) {
            int size = size(options, 3);
            Waits waits = new Waits(size);
            // A triangle needs two agents. After it, a vertex either moves or takes over the agent of the older one.
            int older = 0;
            int newer = 1;
            waits.addMutual(0, 1);
            waits.addMutual(0, 2);
            waits.addMutual(1, 2);
            for (int v = 3; v < size; v++) {
                if (random.nextInt(4) == 0) {
                    older = newer;
                    newer = v;
                    waits.addMutual(older, newer);
                } else {
                    waits.add(v, random.nextBoolean() ? older : newer);
                    waits.add(random.nextBoolean() ? older : newer, v);
                }
                waits.add(v, random.nextInt(v));
            }
            return waits;
        }
    }

    /** Every vertex waits for equally many others. */
    @Component(service = Generator.class)
    @GeneratorProperties(
            name = "random-digraph",
            description = "Each vertex waits for a few others, chosen at random.",
            options = {SIZE, "degree=3: How many each waits for.", Waits.PRIORITY})
    public static final class RandomDigraph extends Family {
        @Override
        Waits build(Options options, RandomGenerator random) {
            int size = size(options, 2);
            int degree = options.integer("degree", 1, size - 1);
            Waits waits = new Waits(size);
            for (int i = 0; i < size; i++) {
                int v = i;
                random.ints(1, size).distinct().limit(degree).forEach(step -> waits.add(v, (v + step) % size));
            }
            return waits;
        }
    }
}
