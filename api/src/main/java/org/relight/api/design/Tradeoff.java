package org.relight.api.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.relight.api.problem.Delegate;
import org.relight.api.problem.InvalidPlanException;

/** Wavelength-links against lightpath changes, by designing again under tighter and tighter caps. */
final class Tradeoff {
    /** The caps, as parts of the changes of the design that has none. */
    private static final List<Double> CAPS = List.of(0.0, 0.125, 0.25, 0.5);

    private Tradeoff() {}

    static List<Design.Point> curve(DesignProblem problem, Design free, Delegate delegate) {
        List<Design.Point> points = new ArrayList<>(List.of(point(problem, free)));
        int changes = points.get(0).lightpathChanges();
        List<Double> caps = CAPS.stream()
                .map(part -> Math.floor(part * changes))
                .filter(cap -> cap < changes)
                .distinct()
                .toList();
        for (int i = 0; i < caps.size(); i++) {
            delegate.delegate(
                            problem.capped(Metric.LIGHTPATH_CHANGES, caps.get(i)),
                            1.0 / (caps.size() - i),
                            any -> false)
                    .plan()
                    .filter(design -> problem.shortfall(design) == 0)
                    .ifPresent(design -> points.add(point(problem, design)));
        }
        points.sort(Comparator.comparingInt(Design.Point::lightpathChanges)
                .thenComparingInt(Design.Point::wavelengthLinks));
        List<Design.Point> front = new ArrayList<>();
        for (Design.Point point : points) {
            if (front.isEmpty()
                    || point.wavelengthLinks() < front.get(front.size() - 1).wavelengthLinks()) {
                front.add(point);
            }
        }
        return front;
    }

    private static Design.Point point(DesignProblem problem, Design design) {
        try {
            Map<String, Double> figures = problem.replay(design);
            return new Design.Point(
                    figures.getOrDefault(Metric.LIGHTPATH_CHANGES.toString(), 0.0)
                            .intValue(),
                    figures.getOrDefault(Metric.WAVELENGTH_LINKS.toString(), 0.0)
                            .intValue());
        } catch (InvalidPlanException invalid) {
            throw new IllegalArgumentException("Only a valid design has figures.", invalid);
        }
    }
}
