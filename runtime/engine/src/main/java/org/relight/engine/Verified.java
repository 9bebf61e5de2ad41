package org.relight.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;

/** A plan that has passed its replay, with the figures that the replay gave. */
final class Verified<S> {
    /** Figures that differ by less than this part are equal: sums of doubles depend on their order. */
    private static final double TOLERANCE = 1e-9;

    final S plan;
    final Map<String, Double> figures;
    final List<Double> values;
    final int shortfall;

    Verified(Problem<S> problem, S plan) throws InvalidPlanException {
        this.plan = plan;
        try {
            figures = Collections.unmodifiableMap(new LinkedHashMap<>(problem.replay(Objects.requireNonNull(plan))));
            shortfall = problem.shortfall(plan);
        } catch (RuntimeException failure) {
            throw new InvalidPlanException("Its replay failed with " + failure + ".");
        }
        values = new ArrayList<>();
        for (String objective : problem.objectives()) {
            Double value = figures.get(objective);
            if (value == null || !Double.isFinite(value)) {
                throw new InvalidPlanException("Its replay gave no figure for " + objective + ".");
            }
            values.add(value);
        }
    }

    static boolean isBelow(double a, double b) {
        return a < b - TOLERANCE * Math.max(1, Math.abs(a));
    }

    boolean beats(@Nullable Verified<S> other) {
        if (other != null && shortfall != other.shortfall) {
            return shortfall < other.shortfall;
        }
        for (int i = 0; other != null && i < values.size(); i++) {
            if (isBelow(values.get(i), other.values.get(i)) || isBelow(other.values.get(i), values.get(i))) {
                return values.get(i) < other.values.get(i);
            }
        }
        return other == null;
    }

    /** The tidied plan, unless tidying spoilt it. */
    Verified<S> tidied(Problem<S> problem) {
        try {
            S tidy = problem.tidy(plan);
            Verified<S> checked = tidy.equals(plan) ? this : new Verified<>(problem, tidy);
            return beats(checked) ? this : checked;
        } catch (InvalidPlanException | RuntimeException spoilt) {
            return this;
        }
    }
}
