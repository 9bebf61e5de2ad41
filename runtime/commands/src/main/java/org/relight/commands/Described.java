package org.relight.commands;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.relight.api.input.Option;

/**
 * A problem type or a generator, with what its service properties say.
 *
 * @param <T> the type of the service
 */
record Described<T>(T service, String name, String description, List<Option> options, List<String> examples) {
    /** Throws {@link IllegalArgumentException} if the properties do not fit. */
    static <T> Described<T> of(T service, Map<String, Object> properties, String prefix) {
        String name = Objects.toString(properties.get(prefix + "name"), "");
        if (!name.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException(
                    "its name \"" + name + "\" is not made of small letters, digits and hyphens");
        }
        Object examples = properties.getOrDefault(prefix + "examples", new String[0]);
        return new Described<>(
                service,
                name,
                Objects.toString(properties.get(prefix + "description"), ""),
                Option.parseAll(properties.get(prefix + "options")),
                examples instanceof String[] several ? List.of(several) : List.of(examples.toString()));
    }
}
