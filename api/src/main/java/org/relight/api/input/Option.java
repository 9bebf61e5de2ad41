package org.relight.api.input;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A setting of a problem, a solver or a generator. Services declare theirs in a service property, each as
 * {@code name=default: description}. The default gives the type: a number takes numbers, and {@code true} or
 * {@code false} makes a switch. An empty default means that the option is unset unless given.
 *
 * @param name in lower case, with hyphens
 * @param defaultValue the value unless another is given; may be empty
 * @param description one sentence for the help
 * @param repeatable whether it takes several values, which is declared as {@code name...=: description}
 */
public record Option(String name, String defaultValue, String description, boolean repeatable) {
    private static final Pattern DECLARATION =
            Pattern.compile("([a-z][a-z0-9-]*)(\\.{3})?=([^:]*):\\s*(.*)", Pattern.DOTALL);

    /** An option that takes one value. */
    public Option(String name, String defaultValue, String description) {
        this(name, defaultValue, description, false);
    }

    /** Parses a declaration, or throws {@link IllegalArgumentException}. */
    public static Option parse(String declaration) {
        Matcher parts = DECLARATION.matcher(declaration);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "the option \"" + declaration + "\" is not declared as \"name=default: description\"");
        }
        return new Option(parts.group(1), parts.group(3).strip(), parts.group(4), parts.group(2) != null);
    }

    /** Parses a service property, which may be absent, one declaration or an array of them. */
    public static List<Option> parseAll(@Nullable Object property) {
        if (property instanceof String[] declarations) {
            return Arrays.stream(declarations).map(Option::parse).toList();
        }
        return property == null ? List.of() : List.of(parse(property.toString()));
    }

    /** Whether it is on or off, and so needs no value on a command line. */
    public boolean isSwitch() {
        return defaultValue.equals("true") || defaultValue.equals("false");
    }
}
