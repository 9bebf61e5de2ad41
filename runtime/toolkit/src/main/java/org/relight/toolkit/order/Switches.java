package org.relight.toolkit.order;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.migrate.FibreLoads;
import org.relight.api.migrate.Step;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.graph.StrongComponents;

/** The steps of a recalibration: each lights some fibres and leaves others. The arrays are not to be changed. */
public final class Switches implements StepCosts {
    private final int[][] lit;
    private final int[][] left;
    private final int[] initial;
    private final int[] load;
    private final double[] price;

    private Switches(int[][] lit, int[][] left, int[] initial, double[] price) {
        this.lit = lit;
        this.left = left;
        this.initial = initial;
        this.price = price;
        load = initial.clone();
    }

    /** The given steps, from the initial loads. */
    public static Switches of(FibreLoads loads, List<Step> steps) {
        int[] initial = loads.initial();
        int most = Arrays.stream(initial).max().orElse(0) + steps.size() + 1;
        return new Switches(
                steps.stream().map(loads::lit).toArray(int[][]::new),
                steps.stream().map(loads::left).toArray(int[][]::new),
                initial,
                IntStream.rangeClosed(0, most).mapToDouble(loads::price).toArray());
    }

    /** Some of the steps, numbered by their index here, from the loads as they are now. */
    public Switches part(int[] steps) {
        return new Switches(
                Arrays.stream(steps).mapToObj(step -> lit[step]).toArray(int[][]::new),
                Arrays.stream(steps).mapToObj(step -> left[step]).toArray(int[][]::new),
                load.clone(),
                price);
    }

    /** The fibres that a step lights. */
    public int[] lit(int step) {
        return lit[step];
    }

    /** The fibres that a step leaves. */
    public int[] left(int step) {
        return left[step];
    }

    /** The number of fibres. */
    public int fibres() {
        return initial.length;
    }

    /** The load of a fibre before any step. */
    public int initial(int fibre) {
        return initial[fibre];
    }

    /** What it costs to light a fibre at a load. */
    public double price(int atLoad) {
        return price[atLoad];
    }

    /** For each fibre, the steps that light it or, if not {@code lighting}, that leave it. */
    public int[][] stepsByFibre(boolean lighting) {
        IntList[] steps = Stream.generate(IntList::new).limit(fibres()).toArray(IntList[]::new);
        for (int step = 0; step < size(); step++) {
            for (int fibre : lighting ? lit[step] : left[step]) {
                steps[fibre].add(step);
            }
        }
        return Arrays.stream(steps).map(IntList::toArray).toArray(int[][]::new);
    }

    /**
     * The strong components of the paper's dependency digraph, in which a step waits for those that leave a fibre that it
     * lights. Each comes after all that it waits for, and some best order takes them in turn. With one step in each, that
     * is Theorem 2. Fibres are vertices too here, which keeps the digraph sparse.
     */
    public List<int[]> components() {
        int[][] out = new int[size() + fibres()][];
        int[][] leavers = stepsByFibre(false);
        Arrays.setAll(
                out,
                v -> v < size()
                        ? Arrays.stream(lit[v]).map(fibre -> size() + fibre).toArray()
                        : leavers[v - size()]);
        int[] label = StrongComponents.label(out);
        Map<Integer, IntList> members = new TreeMap<>();
        for (int step = 0; step < size(); step++) {
            members.computeIfAbsent(label[step], key -> new IntList()).add(step);
        }
        return members.values().stream().map(IntList::toArray).toList();
    }

    @Override
    public int size() {
        return lit.length;
    }

    @Override
    public double cost(int step) {
        double cost = 0;
        for (int fibre : lit[step]) {
            cost += price[load[fibre]];
        }
        return cost;
    }

    @Override
    public void take(int step) {
        shift(step, 1);
    }

    @Override
    public void undo(int step) {
        shift(step, -1);
    }

    private void shift(int step, int sign) {
        for (int fibre : lit[step]) {
            load[fibre] += sign;
        }
        for (int fibre : left[step]) {
            load[fibre] -= sign;
        }
    }
}
