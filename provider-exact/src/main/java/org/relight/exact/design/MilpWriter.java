package org.relight.exact.design;

import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.relight.api.design.DesignProblem;
import org.relight.api.format.ModelWriter;
import org.relight.api.input.BadInputException;
import org.relight.api.problem.Problem;
import org.relight.exact.NativeSolvers;
import org.relight.toolkit.design.Plant;

/** Writes the whole model of Huiban and Mateus, with its cuts, the caps and the first objective. */
@Component
public final class MilpWriter implements ModelWriter {
    private static final long MOST_VARIABLES = 1_000_000;

    @Override
    public String problem() {
        return DesignProblem.NAME;
    }

    @Override
    public List<String> extensions() {
        return List.of("lp", "mps");
    }

    @Override
    public String write(Problem<?> problem, String extension) {
        NativeSolvers.obstacle().ifPresent(why -> {
            throw new BadInputException(
                    "The model cannot be written, because " + why + ".", "Install it, or leave the export out.");
        });
        Plant plant = new Plant((DesignProblem) problem);
        // On a grid without an upper end, conversion gains nothing.
        Formulation formulation = plant.grid == Plant.UNLIMITED ? Formulation.CONVERTING : Formulation.WHOLE;
        long variables = formulation.variables(plant, plant.periods());
        if (variables > MOST_VARIABLES) {
            throw new BadInputException(
                    String.format(
                            Locale.ROOT,
                            "The model has about %,d variables, and at most %,d are written.",
                            variables,
                            MOST_VARIABLES),
                    "Take fewer periods, nodes or wavelengths.");
        }
        return DesignModel.export(plant, formulation, extension.equals("mps"));
    }
}
