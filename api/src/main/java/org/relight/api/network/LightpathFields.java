package org.relight.api.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relight.api.input.Value;

/** A lightpath and a placement as scenario files and plan files both write them. */
public final class LightpathFields {
    /** The last two follow from the wavelengths. Plans show them to people, and they are not read. */
    private static final Set<String> PLACEMENT =
            Set.of("route", "wavelengths", "links", "fibres", "centreTHz", "widthGHz");

    private static final Set<String> FIELDS = Stream.concat(
                    PLACEMENT.stream(),
                    Stream.of(
                            "id", "bidirectional", "priority", "transmitter", "receiver", "pinned", "maxKm", "maxHops"))
            .collect(Collectors.toUnmodifiableSet());

    private LightpathFields() {}

    /**
     * Reads a lightpath.
     *
     * @throws BadInputException if it is malformed
     */
    public static Lightpath read(Value entry) {
        String id = entry.allowOnly(FIELDS).get("id").text();
        Placement place = placement(entry);
        return new Lightpath(
                id,
                place.route(),
                place.wavelengths(),
                place.links(),
                place.fibres(),
                entry.isTrue("bidirectional"),
                entry.isTrue("priority"),
                entry.findInteger("transmitter", 0),
                entry.findInteger("receiver", 0),
                new Mobility(entry.isTrue("pinned"), entry.findAmount("maxKm"), entry.findInteger("maxHops", 1)));
    }

    /**
     * Reads a placement.
     *
     * @throws BadInputException if it is malformed
     */
    public static Placement readPlacement(Value entry) {
        return placement(entry.allowOnly(PLACEMENT));
    }

    private static Placement placement(Value entry) {
        return new Placement(
                entry.get("route").texts(),
                entry.get("wavelengths").integers(1),
                entry.find("links").map(Value::texts).orElse(List.of()),
                entry.find("fibres").map(list -> list.integers(1)).orElse(List.of()));
    }

    /** The fields of a lightpath, less those that have their default value. */
    public static Map<String, Object> of(Lightpath path) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", path.id());
        fields.putAll(of(path.placement()));
        fields.put("bidirectional", path.bidirectional());
        fields.put("priority", path.priority());
        fields.put("pinned", path.mobility().pinned());
        fields.values().removeAll(List.of(false));
        path.transmitter().ifPresent(number -> fields.put("transmitter", number));
        path.receiver().ifPresent(number -> fields.put("receiver", number));
        path.mobility().maxKm().ifPresent(km -> fields.put("maxKm", km));
        path.mobility().maxHops().ifPresent(hops -> fields.put("maxHops", hops));
        return fields;
    }

    /** The fields of a placement, less the empty ones. */
    public static Map<String, Object> of(Placement place) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("route", place.route());
        fields.put("wavelengths", place.wavelengths());
        fields.put("links", place.links());
        fields.put("fibres", place.fibres());
        fields.values().removeAll(List.of(List.of()));
        return fields;
    }
}
