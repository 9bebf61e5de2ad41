package org.relight.exact.design;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relight.api.design.Metric;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;

/** One {@link Formulation} of some periods, with constraints (8) to (16) for the metrics that are asked for. */
final class DesignModel implements AutoCloseable {
    /** In the polish, traffic weighs so little that it only breaks ties. */
    private static final double TIE_BREAK = 1e-4;

    final Program program;

    private final Plant plant;
    private final int first;
    private final List<Lighting> lightings = new ArrayList<>();
    private final List<TrafficFlows> flows = new ArrayList<>();
    private final Map<Metric, Program.Sum> figures = new EnumMap<>(Metric.class);

    /** Builds the model, with the caps that it can express. The start holds all periods of a design, or none. */
    DesignModel(Plant plant, Formulation formulation, int first, int periods, List<Outline> start) {
        this.plant = plant;
        this.first = first;
        // Even if all traffic went between every two nodes, no link would need more lightpaths.
        double busiest = IntStream.range(0, plant.periods())
                .map(t -> plant.needed(Arrays.stream(plant.traffic(t).amount).sum()))
                .max()
                .orElse(0);
        program = new Program(busiest * plant.nodes() * plant.nodes()
                + plant.initial().map(List::size).orElse(0));
        for (int t = first; t < first + periods; t++) {
            List<Light> lights = start.isEmpty() ? List.of() : start.get(t).lights();
            Lighting lighting = formulation == Formulation.LOADING
                    ? new HopLighting(program, plant, t, lights)
                    : new SourceLighting(program, plant, t, lights, formulation == Formulation.CONVERTING);
            lightings.add(lighting);
            flows.add(new TrafficFlows(program, plant, t, lighting));
        }
        plant.problem.caps().forEach((metric, cap) -> {
            if (formulation.expresses(metric)) {
                program.atMost(figure(metric), cap);
            }
        });
        if (!start.isEmpty()) {
            program.warmStart();
        }
    }

    /** The text of a model of all periods. */
    static String export(Plant plant, Formulation formulation, boolean asMps) {
        try (DesignModel model = new DesignModel(plant, formulation, 0, plant.periods(), List.of())) {
            model.addPaperCuts();
            model.program.minimise(model.figure(plant.problem.metrics().get(0)));
            return model.program.export(asMps);
        }
    }

    void addPaperCuts() {
        flows.forEach(TrafficFlows::addPaperCuts);
    }

    /** These enter the linear program only when they are violated. */
    void addCuts(List<boolean[]> cuts) {
        flows.forEach(period -> cuts.forEach(inside -> period.addCut(inside).setIsLazy(true)));
    }

    Program.Sum figure(Metric metric) {
        return figures.computeIfAbsent(metric, key -> {
            Program.Sum sum = new Program.Sum();
            IntStream.range(0, flows.size()).forEach(t -> sum.add(figure(metric, t), 1));
            return sum;
        });
    }

    private Program.Sum figure(Metric metric, int t) {
        Program.Sum sum = new Program.Sum();
        Lighting lighting = lightings.get(t);
        switch (metric) {
            case WAVELENGTH_LINKS -> lighting.cells().forEach(cell -> sum.add(cell, 1));
            case MAX_LINK_LOAD -> {
                MPVariable highest = program.wholeBound("M_" + (first + t));
                IntStream.range(0, plant.arcs())
                        .forEach(arc -> program.atMost(lighting.load(arc).add(highest, -1), 0));
                sum.add(highest, 1);
            }
            case HOPS -> sum.add(flows.get(t).total(), (double) plant.capacity / plant.traffic(first + t).total);
            case LIGHTPATH_CHANGES -> addLightpathChanges(t, sum);
            case ROUTING_CHANGES -> addRoutingChanges(t, sum);
        }
        return sum;
    }

    private void addLightpathChanges(int t, Program.Sum sum) {
        List<MPVariable> cells = lightings.get(t).cells();
        double[] initial = lightings.get(t).cells(plant.initial().orElse(List.of()));
        for (int i = 0; i < cells.size() && (t > 0 || plant.initial().isPresent()); i++) {
            Program.Sum rise = Program.Sum.of(cells.get(i));
            sum.add(
                    program.magnitude(
                            "d" + cells.get(i).name(),
                            t > 0 ? rise.add(lightings.get(t - 1).cells().get(i), -1) : rise.add(-initial[i])),
                    1);
        }
    }

    private void addRoutingChanges(int t, Program.Sum sum) {
        for (int source = 0; t > 0 && source < plant.nodes(); source++) {
            for (int edge = 0; edge < flows.get(t).flow[source].length; edge++) {
                MPVariable now = flows.get(t).flow[source][edge];
                MPVariable before = flows.get(t - 1).flow[source][edge];
                if (now != null || before != null) {
                    Program.Sum rise = new Program.Sum().add(now, 1).add(before, -1);
                    sum.add(
                            program.magnitude("df_" + t + "_" + source + "_" + edge, rise),
                            (double) plant.capacity / Plant.GBPS);
                }
            }
        }
    }

    /**
     * The periods of the solution. Its lightpaths are fixed and its flows solved for once more, which removes what the
     * tolerance on integers lets through, and prefers short flows.
     */
    Optional<List<Outline>> realise(Metric objective, SolverContext<?> context) {
        Program.Sum polish =
                new Program.Sum().add(figure(objective), objective.isWhole() ? 0 : objective == Metric.HOPS ? 1e3 : 1);
        flows.forEach(period -> polish.add(period.total(), objective.isWhole() ? 1 : TIE_BREAK));
        program.fixIntegers();
        program.minimise(polish);
        if (!program.solve(context, 1).solved()) {
            return Optional.empty();
        }
        List<Outline> outlines =
                flows.stream().flatMap(period -> period.outline().stream()).toList();
        return Optional.of(outlines).filter(all -> all.size() == flows.size());
    }

    @Override
    public void close() {
        program.close();
    }
}
