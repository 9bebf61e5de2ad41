package org.relight.formats.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.PlanDocument;
import org.relight.api.format.PlanWriter;
import org.relight.api.network.FrequencyGrid;

/** Writes the plan file. */
@Component
public final class JsonPlanWriter implements PlanWriter {
    @Override
    public String extension() {
        return "json";
    }

    @Override
    public String write(PlanDocument plan) {
        return JsonText.of(plan.scenario()
                .network()
                .frequencies()
                .map(grid -> withFrequencies(plan.fields(), grid))
                .orElseGet(plan::fields));
    }

    /** Adds the centre and the width to everything that has a route and wavelengths. */
    private static Map<String, Object> withFrequencies(Map<?, ?> fields, FrequencyGrid grid) {
        Map<String, Object> copy = new LinkedHashMap<>();
        fields.forEach((key, value) -> copy.put(key.toString(), within(value, grid)));
        if (copy.containsKey("route") && copy.get("wavelengths") instanceof List<?> list) {
            List<Integer> wavelengths = list.stream().map(Integer.class::cast).toList();
            copy.put("centreTHz", grid.centreTHz(wavelengths));
            copy.put("widthGHz", grid.widthGHz(wavelengths));
        }
        return copy;
    }

    private static Object within(Object value, FrequencyGrid grid) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> within(item, grid)).toList();
        }
        return value instanceof Map<?, ?> map ? withFrequencies(map, grid) : value;
    }
}
