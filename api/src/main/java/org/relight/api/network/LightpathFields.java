package org.relight.api.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relight.api.input.Value;

/** A lightpath as scenario files and plan files both write it. */
public final class LightpathFields {
    private static final Set<String> FIELDS = Set.of(
            "id", "route", "wavelengths", "links", "fibres", "bidirectional", "priority", "transmitter", "receiver");

    private LightpathFields() {}

    /**
     * Reads one.
     *
     * @throws BadInputException if it is malformed
     */
    public static Lightpath read(Value entry) {
        entry.allowOnly(FIELDS);
        return new Lightpath(
                entry.get("id").text(),
                entry.get("route").texts(),
                entry.get("wavelengths").integers(1),
                entry.find("links").map(Value::texts).orElse(List.of()),
                entry.find("fibres").map(list -> list.integers(1)).orElse(List.of()),
                entry.isTrue("bidirectional"),
                entry.isTrue("priority"),
                entry.findInteger("transmitter", 0),
                entry.findInteger("receiver", 0));
    }

    /** Its fields, less those that have their default value. */
    public static Map<String, Object> of(Lightpath path) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", path.id());
        fields.put("route", path.route());
        fields.put("wavelengths", path.wavelengths());
        fields.put("links", path.links());
        fields.put("fibres", path.fibres());
        fields.put("bidirectional", path.bidirectional());
        fields.put("priority", path.priority());
        fields.values().removeAll(List.of(List.of(), false));
        path.transmitter().ifPresent(number -> fields.put("transmitter", number));
        path.receiver().ifPresent(number -> fields.put("receiver", number));
        return fields;
    }
}
