package org.relight.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.relight.api.planner.Improvement;
import org.relight.api.planner.Result;
import org.relight.api.planner.Status;

/** A job's result at one moment. */
record Snapshot<S>(
        Status status,
        Optional<S> plan,
        Optional<S> partialPlan,
        Map<String, Double> figures,
        String objective,
        Map<String, Double> bounds,
        Optional<String> reason,
        String solver,
        Duration elapsed,
        List<Improvement> improvements,
        List<String> warnings)
        implements Result<S> {
    @Override
    public OptionalDouble value() {
        Double value = figures.get(objective);
        return value == null || plan.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public double bound() {
        return bounds.getOrDefault(objective, 0.0);
    }
}
