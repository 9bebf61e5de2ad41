package org.relight.heuristics.groom;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Metric;
import org.relight.heuristics.design.Relaxation;
import org.relight.toolkit.design.Incumbent;
import org.relight.toolkit.design.Matrix;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.order.Orders;

/** The search for some periods that have to be designed together, and the best design that it has passed. */
final class Block {
    private static final int MOVES_PER_SWEEP = 64;

    /** Noting a design takes about as long as one move for so many demands. */
    private static final int DEMANDS_PER_MOVE = 20;

    private static final double RELAXED_SHARE = 0.1;

    final int first;

    private final Plant plant;
    private final Weights weights;
    private final Grooming grooming;
    private final TrafficRouter router;
    private final Moves moves;
    private final RandomGenerator random;
    private final List<Metric> metrics;
    private final Map<Metric, Double> caps = new EnumMap<>(Metric.class);
    private final long notingGap;

    /** How far the caps are exceeded, then each objective. */
    private final double[] score;

    private final double[] bestScore;
    private List<Outline> unsent = List.of();
    private long notedAt;
    private long sweeps;

    Block(Plant plant, int first, int periods, RandomGenerator random) {
        this.plant = plant;
        this.first = first;
        this.random = random;
        weights = new Weights(plant);
        grooming = new Grooming(plant, weights, first, periods);
        router = new TrafficRouter(grooming, random);
        moves = new Moves(grooming, router, random);
        metrics = plant.problem.metrics();
        caps.putAll(plant.problem.caps());
        notingGap = Arrays.stream(grooming.traffic).mapToLong(Matrix::size).sum() / DEMANDS_PER_MOVE;
        score = new double[1 + metrics.size()];
        bestScore = new double[score.length];
        forgetBest();
    }

    private void forgetBest() {
        Arrays.fill(bestScore, Double.MAX_VALUE);
    }

    /** Carries the demands, the largest first, around the links that the relaxation prices. False if one has no way. */
    boolean construct(BooleanSupplier stopped) {
        // As in the relaxation, traffic pays for what it fills, or it would go far out of its way for spare capacity.
        grooming.topology.openingShare = RELAXED_SHARE;
        for (int t = 0; t < grooming.traffic.length; t++) {
            Matrix traffic = grooming.traffic[t];
            Relaxation relaxation = new Relaxation(plant, first + t, stopped);
            relaxation.wavelengthLinks();
            router.tolls = relaxation.prices();
            for (int k : Orders.sortedBy(traffic.size(), demand -> (double) -traffic.amount[demand])) {
                grooming.begin();
                if (stopped.getAsBoolean() || !router.carry(t, k, traffic.amount[k], false, Double.POSITIVE_INFINITY)) {
                    return false;
                }
                grooming.end(true);
            }
        }
        router.tolls = new double[0];
        grooming.topology.openingShare = 1;
        meetCaps();
        return true;
    }

    /** Takes over the periods of a valid design. */
    void load(List<Outline> design) {
        for (int t = 0; t < grooming.traffic.length; t++) {
            grooming.begin();
            Loading.load(grooming, t, design.get(first + t));
            grooming.end(true);
        }
        note();
    }

    /** Whether it is at a design that fits, and is better than the one that the other is at. */
    boolean isAhead(Block other) {
        rate();
        other.rate();
        return fits() && (!other.fits() || Incumbent.isBelow(score, other.score));
    }

    /** Idle lightpaths can meet a cap on changes at once, long before the moves would. */
    private void meetCaps() {
        Metric changes = Metric.LIGHTPATH_CHANGES;
        settleAll();
        for (int round = 0;
                round < 50 && grooming.figure(changes) > caps.getOrDefault(changes, Double.MAX_VALUE);
                round++) {
            weights.scale(changes, 1.3);
            settleAll();
        }
        note();
    }

    private void settleAll() {
        grooming.begin();
        grooming.topology.trunks.forEach(grooming.topology::settle);
    }

    /** Makes some moves, then adapts the prices and the weights of the caps. */
    void sweep(double temperature) {
        for (int i = 0; i < MOVES_PER_SWEEP && !grooming.topology.trunks.isEmpty(); i++) {
            if (moves.attempt(temperature * random.nextExponential()) && grooming.move - notedAt > notingGap) {
                note();
            }
        }
        grooming.topology.prune();
        // Each period gets as many moves between two changes of its prices, however many there are.
        grooming.topology.limits[(int) (sweeps++ % grooming.traffic.length)].adapt(
                weights.crowding, metrics.get(0) == Metric.MAX_LINK_LOAD);
        caps.forEach((metric, cap) -> weights.scale(metric, grooming.figure(metric) > cap ? 1.004 : 0.998));
    }

    private boolean fits() {
        for (Limits limits : grooming.topology.limits) {
            if (!limits.fits()) {
                return false;
            }
        }
        return true;
    }

    private void rate() {
        score[0] = 0;
        caps.forEach((metric, cap) -> score[0] +=
                Math.max(0, grooming.figure(metric) - cap - DesignProblem.TOLERANCE / 2) / Math.max(1, cap));
        for (int i = 1; i < score.length; i++) {
            score[i] = grooming.figure(metrics.get(i - 1));
        }
    }

    /** Keeps the design that it is at, if that fits and is the best. */
    void note() {
        if (fits()) {
            rate();
            if (Incumbent.isBelow(score, bestScore)) {
                System.arraycopy(score, 0, bestScore, 0, score.length);
                unsent = IntStream.range(0, grooming.traffic.length)
                        .mapToObj(grooming::outline)
                        .toList();
                notedAt = grooming.move;
            }
        }
    }

    /** Hands on the best design, if it is new. If it cannot be lit as planned, the search is held to less. */
    void send(Incumbent incumbent) {
        if (unsent.isEmpty()) {
            return;
        }
        List<Outline> design = unsent;
        unsent = List.of();
        int failed = plant.isSeparable() ? (incumbent.propose(first, design.get(0)) ? -1 : 0) : incumbent.offer(design);
        if (failed >= 0) {
            grooming.topology.limits[failed].tighten(design.get(failed));
            forgetBest();
        } else if (bestScore[0] == 0 && !caps.isEmpty() && !incumbent.meetsCaps()) {
            // Some lightpaths had to change their wavelength, or their route.
            caps.replaceAll((metric, cap) -> metric.isWhole() ? Math.floor(0.98 * cap) : cap);
            forgetBest();
        }
    }
}
