package org.relight.formats.topology;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.relight.api.input.Origin;
import org.relight.api.input.Value;
import org.relight.api.network.Link;

/** The attributes of a node or an edge in the graph formats, where each tool has its own names for the same things. */
final class Traits {
    private final Map<String, Value> values = new HashMap<>();
    private final Origin origin;

    Traits(Origin origin) {
        this.origin = origin;
    }

    void put(String name, Value value) {
        values.putIfAbsent(name.toLowerCase(Locale.ROOT).replace("_", ""), value);
    }

    void put(String name, String text) {
        if (!text.isBlank()) {
            put(name, Value.scalar("\"" + name + "\"", origin, text.strip()));
        }
    }

    private Optional<Value> first(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.ofNullable(values.get(name)))
                .findFirst();
    }

    private static OptionalDouble number(Optional<Value> value) {
        return value.stream().mapToDouble(Value::number).findFirst();
    }

    void addNode(Topology topology, String key) {
        Optional<Value> lon = first("longitude", "lon", "lng");
        lon.ifPresent(any -> topology.setGeographic());
        List<Value> position =
                first("pos").filter(Value::isList).map(Value::items).orElse(List.of());
        topology.add(new Topology.Site(
                key,
                first("label", "name").map(Value::text).orElse(""),
                number(lon.or(() -> first("x")).or(() -> position.stream().findFirst())),
                number(first("latitude", "lat", "y")
                        .or(() -> position.stream().skip(1).findFirst())),
                Map.of(),
                origin));
    }

    void addEdge(Topology topology, String from, String to, boolean directed) {
        OptionalDouble km = first("km", "lengthkm", "dist", "distance", "length").stream()
                .mapToDouble(Value::amount)
                .findFirst();
        int fibres = first("fibres", "fibers").map(value -> value.integer(1)).orElse(1);
        topology.add(new Topology.Edge(new Link("", from, to, km, fibres, directed), "", origin));
    }
}
