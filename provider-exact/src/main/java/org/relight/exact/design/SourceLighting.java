package org.relight.exact.design;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Plant;

/**
 * The source formulation, constraints (1) to (4): for each first node and wavelength, a flow of lightpaths over the arcs.
 * With wavelength conversion, all wavelengths of an arc count as fibres of one, which is the relaxation of section 4.3.
 */
final class SourceLighting implements Lighting {
    private final Plant plant;
    private final boolean converting;
    private final int waves;
    private final Edges arcs;
    private final Edges pairs;

    /** The paper's p, by first node, wavelength and arc. One that leads back to its first node is held at zero. */
    private final List<MPVariable> lit = new ArrayList<>();

    /** The paper's c with a wavelength, by pair and wavelength, and without, by pair. */
    private final List<MPVariable> ending = new ArrayList<>();

    private final List<MPVariable> counts = new ArrayList<>();

    SourceLighting(Program program, Plant plant, int period, List<Light> start, boolean converting) {
        this.plant = plant;
        this.converting = converting;
        waves = converting ? 1 : plant.grid;
        arcs = Edges.arcs(plant);
        pairs = Edges.pairs(plant.nodes());
        double[] values = cells(start);
        for (int cell = 0; cell < values.length; cell++) {
            int arc = cell % plant.arcs();
            int wave = cell / plant.arcs() % waves;
            int source = cell / plant.arcs() / waves;
            String name = "p_" + period + "_" + source + "_" + arc + "_" + (wave + 1);
            lit.add(program.integer(name, plant.head[arc] == source ? 0 : fibres(arc, wave), values[cell]));
        }
        countPairs(program, period, start);
        conserve(program);
        for (int arc = 0; arc < plant.arcs(); arc++) {
            for (int wave = 0; wave < waves && fibres(arc, wave) < Plant.UNLIMITED; wave++) {
                program.atMost(load(arc, wave), fibres(arc, wave));
            }
        }
    }

    private int fibres(int arc, int wave) {
        return converting
                ? plant.room[arc]
                : plant.link(arc).reserved().contains(wave + 1)
                        ? 0
                        : plant.link(arc).fibres();
    }

    private int cell(int source, int wave, int arc) {
        return (source * waves + wave) * plant.arcs() + arc;
    }

    /** Constraint (3), and the transceivers. */
    private void countPairs(Program program, int period, List<Light> start) {
        Map<List<Integer>, Long> started = start.stream()
                .collect(Collectors.groupingBy(
                        light -> List.of(light.route().from, light.route().to), Collectors.counting()));
        Program.Sum[] ports =
                Stream.generate(Program.Sum::new).limit(2L * plant.nodes()).toArray(Program.Sum[]::new);
        for (int pair = 0; pair < pairs.size(); pair++) {
            String name = "c_" + period + "_" + pairs.tail[pair] + "_" + pairs.head[pair];
            counts.add(program.integer(name, Plant.UNLIMITED, (double)
                    started.getOrDefault(List.of(pairs.tail[pair], pairs.head[pair]), 0L)));
            Program.Sum all = new Program.Sum().add(counts.get(pair), -1);
            for (int wave = 1; wave <= waves; wave++) {
                ending.add(program.real(name + "_" + wave));
                all.add(ending.get(ending.size() - 1), 1);
            }
            program.equal(all, 0);
            ports[2 * pairs.tail[pair]].add(counts.get(pair), 1);
            ports[2 * pairs.head[pair] + 1].add(counts.get(pair), 1);
        }
        for (int end = 0; end < ports.length; end++) {
            if (plant.ports[end / 2] < Plant.UNLIMITED) {
                program.atMost(ports[end], plant.ports[end / 2]);
            }
        }
    }

    /** Constraints (1) and (2). */
    private void conserve(Program program) {
        for (int source = 0; source < plant.nodes(); source++) {
            Program.Sum leaving = new Program.Sum();
            for (int wave = 0; wave < waves; wave++) {
                int base = cell(source, wave, 0);
                Program.Sum[] inflows = arcs.inflows(arc -> lit.get(base + arc));
                leaving.add(inflows[source], 1);
                for (int pair = firstPair(source); pair < firstPair(source + 1); pair++) {
                    program.equal(inflows[pairs.head[pair]].add(ending.get(pair * waves + wave), -1), 0);
                }
            }
            IntStream.range(firstPair(source), firstPair(source + 1)).forEach(pair -> leaving.add(counts.get(pair), 1));
            program.equal(leaving, 0);
        }
    }

    private int firstPair(int source) {
        return source * (plant.nodes() - 1);
    }

    @Override
    public Edges edges() {
        return pairs;
    }

    @Override
    public MPVariable count(int edge) {
        return counts.get(edge);
    }

    private Program.Sum load(int arc, int wave) {
        Program.Sum load = new Program.Sum();
        IntStream.range(0, plant.nodes()).forEach(source -> load.add(lit.get(cell(source, wave, arc)), 1));
        return load;
    }

    @Override
    public Program.Sum load(int arc) {
        Program.Sum load = new Program.Sum();
        IntStream.range(0, waves).forEach(wave -> load.add(load(arc, wave), 1));
        return load;
    }

    @Override
    public List<MPVariable> cells() {
        return lit;
    }

    @Override
    public double[] cells(List<Light> lights) {
        double[] values = new double[cell(plant.nodes(), 0, 0)];
        for (Light light : lights) {
            for (int arc : light.route().arcs) {
                values[cell(light.route().from, converting ? 0 : light.wavelength() - 1, arc)]++;
            }
        }
        return values;
    }

    @Override
    public List<Light> lights() {
        List<Light> lights = new ArrayList<>();
        for (int source = 0; source < plant.nodes(); source++) {
            for (int wave = 0; wave < waves; wave++) {
                int base = cell(source, wave, 0);
                int wavelength = converting ? 0 : wave + 1;
                long[] flow = lit.subList(base, base + plant.arcs()).stream()
                        .mapToLong(p -> Math.round(p.solutionValue()))
                        .toArray();
                for (int pair = firstPair(source); pair < firstPair(source + 1); pair++) {
                    long count = Math.round(ending.get(pair * waves + wave).solutionValue());
                    arcs.extract(
                            flow,
                            source,
                            pairs.head[pair],
                            count,
                            (path, copies) -> lights.addAll(
                                    Collections.nCopies(copies.intValue(), new Light(plant.route(path), wavelength))));
                }
            }
        }
        return lights;
    }
}
