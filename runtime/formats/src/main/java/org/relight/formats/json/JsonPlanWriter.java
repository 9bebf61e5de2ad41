package org.relight.formats.json;

import org.osgi.service.component.annotations.Component;
import org.relight.api.format.PlanDocument;
import org.relight.api.format.PlanWriter;

/** Writes the plan file. */
@Component
public final class JsonPlanWriter implements PlanWriter {
    @Override
    public String extension() {
        return "json";
    }

    @Override
    public String write(PlanDocument plan) {
        return JsonText.of(plan.fields());
    }
}
