package org.relight.formats.optical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relight.api.format.Source;
import org.relight.api.input.Value;
import org.relight.formats.json.JsonTree;

/** JSON from YANG models, whose names may or may not have a module's prefix. */
final class Yang {
    private Yang() {}

    /** The value at the end of a path of names. */
    static Optional<Value> find(Value from, String... path) {
        Optional<Value> found = Optional.of(from);
        for (String name : path) {
            found = found.filter(Value::isObject)
                    .flatMap(parent -> parent.fields().keySet().stream()
                            .filter(key -> key.equals(name) || key.endsWith(":" + name))
                            .findFirst()
                            .flatMap(parent::find));
        }
        return found;
    }

    static Value get(Value from, String... path) {
        return find(from, path)
                .orElseThrow(() -> from.error("\"" + String.join("/", path) + "\" is missing here.", "Add it."));
    }

    static String text(Value from, String... path) {
        return find(from, path).map(Value::text).orElse("");
    }

    /** The entries of a list. Older files have a lone object in place of a list of one. */
    static List<Value> list(Value from, String... path) {
        return find(from, path)
                .map(value -> value.isList() ? value.items() : List.of(value))
                .orElse(List.of());
    }

    /** The entries at the first of some paths that a JSON source has. Each path is written with slashes. */
    static Optional<List<Value>> root(Source source, String... paths) {
        return Stream.of(paths)
                .map(path -> path.split("/", -1))
                .filter(path ->
                        JsonTree.isObject(source) && find(source.json(), path).isPresent())
                .findFirst()
                .map(path -> list(source.json(), path));
    }
}
