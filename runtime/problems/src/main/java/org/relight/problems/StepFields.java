package org.relight.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.relight.api.input.Spelling;
import org.relight.api.input.Value;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.LightpathFields;

/** Steps as plan files write them. */
public final class StepFields {
    private static final List<String> ACTIONS =
            Arrays.stream(Action.values()).map(Action::toString).toList();

    private StepFields() {}

    /** The fields of a step, in a map that may be added to. */
    public static Map<String, Object> of(Step step) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (step.stage() > 0) {
            fields.put("stage", step.stage());
        }
        fields.put("action", step.action().toString());
        fields.put("id", step.id());
        step.to().ifPresent(place -> fields.put("to", LightpathFields.of(place)));
        return fields;
    }

    /** The steps of a plan file. They may have the given further fields. */
    public static List<Step> read(Value document, Set<String> further) {
        Set<String> known = new HashSet<>(further);
        known.addAll(List.of("stage", "action", "id"));
        List<Step> steps = new ArrayList<>();
        for (Value step : document.get("steps").items()) {
            Value action = step.allowOnly(known).get("action");
            if (!ACTIONS.contains(action.text())) {
                throw action.error(
                        "\"" + action.text() + "\" is no action.",
                        Spelling.remedy(action.text(), ACTIONS, "Correct it."));
            }
            steps.add(new Step(
                    Action.valueOf(action.text().toUpperCase(Locale.ROOT)),
                    step.get("id").text(),
                    step.findInteger("stage", 0).orElse(0),
                    step.find("to").map(LightpathFields::readPlacement)));
        }
        return steps;
    }
}
