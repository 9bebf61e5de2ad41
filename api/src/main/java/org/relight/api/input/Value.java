package org.relight.api.input;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A part of a parsed document that knows its name and its line. Each accessor throws a {@link BadInputException}
 * that points there if the value is of another kind, so code that reads a document needs no checks of its own.
 */
public final class Value {
    static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d{1,2})?");

    private final String name;
    private final Origin origin;
    private final @Nullable Object content;

    private Value(String name, Origin origin, @Nullable Object content) {
        this.name = name;
        this.origin = origin;
        this.content = content;
    }

    /**
     * Wraps a {@link String}, a {@link BigDecimal}, a {@link Boolean} or null.
     *
     * @param name what messages call it, such as {@code "km"} or {@code an entry of "route"}
     */
    public static Value scalar(String name, Origin origin, @Nullable Object content) {
        return new Value(name, origin, content);
    }

    /** Wraps a list. */
    public static Value list(String name, Origin origin, List<Value> items) {
        return new Value(name, origin, new Items(List.copyOf(items)));
    }

    /** Wraps an object, whose fields keep their order. */
    public static Value object(String name, Origin origin, Map<String, Value> fields) {
        return new Value(name, origin, new Fields(Collections.unmodifiableMap(new LinkedHashMap<>(fields))));
    }

    private record Items(List<Value> values) {}

    private record Fields(Map<String, Value> values) {}

    /** Where it starts. */
    public Origin origin() {
        return origin;
    }

    /** A text. A number or a truth value gives its spelling, since ids are often typed without quotes. */
    public String text() {
        if (content instanceof String || content instanceof BigDecimal || content instanceof Boolean) {
            return content.toString();
        }
        throw mismatch("a text", "\"abc\"");
    }

    /** A finite number. */
    public double number() {
        double number = asNumber();
        if (Double.isFinite(number)) {
            return number;
        }
        throw mismatch("a number", "12.5");
    }

    /** A whole number, {@code least} or more. */
    public int integer(int least) {
        double number = asNumber();
        if (number == (int) number && number >= least) {
            return (int) number;
        }
        throw mismatch("a whole number from " + least + " to " + Integer.MAX_VALUE, Integer.toString(least + 1));
    }

    /** The entries of a list, each as a {@link #text}. */
    public List<String> texts() {
        return items().stream().map(Value::text).toList();
    }

    /** The entries of a list, each as an {@link #integer}. */
    public List<Integer> integers(int least) {
        return items().stream().map(item -> item.integer(least)).toList();
    }

    /** A field that is true or false, and false if absent. */
    public boolean isTrue(String field) {
        return find(field).map(Value::truth).orElse(false);
    }

    /** A field that may be absent, as an {@link #integer}. */
    public OptionalInt findInteger(String field, int least) {
        return find(field).map(value -> OptionalInt.of(value.integer(least))).orElse(OptionalInt.empty());
    }

    /** A length or a rate, which cannot be negative. */
    public double amount() {
        if (number() < 0) {
            throw error("A length or a rate cannot be " + text() + ".", "Give 0 or more.");
        }
        return number();
    }

    /** A field that may be absent, as an {@link #amount}. */
    public OptionalDouble findAmount(String field) {
        return find(field).map(value -> OptionalDouble.of(value.amount())).orElse(OptionalDouble.empty());
    }

    /** True or false. */
    public boolean truth() {
        if (content instanceof Boolean truth) {
            return truth;
        }
        throw mismatch("true or false", "true");
    }

    /** Whether it is a list. */
    public boolean isList() {
        return content instanceof Items;
    }

    /** Whether it is an object. */
    public boolean isObject() {
        return content instanceof Fields;
    }

    /** The entries of a list. */
    public List<Value> items() {
        if (content instanceof Items items) {
            return items.values();
        }
        throw mismatch("a list", "[ ... ]");
    }

    /** The fields of an object. */
    public Map<String, Value> fields() {
        if (content instanceof Fields fields) {
            return fields.values();
        }
        throw mismatch("an object", "{ ... }");
    }

    /** A field that may be absent. One that holds null is absent. */
    public Optional<Value> find(String field) {
        return Optional.ofNullable(fields().get(field)).filter(value -> value.content != null);
    }

    /** A field that must be there. */
    public Value get(String field) {
        return find(field).orElseThrow(() -> error(name + " has no \"" + field + "\".", "Add that field."));
    }

    /** Rejects every field but these, so that a misspelt one is not silently lost. */
    public Value allowOnly(Set<String> known) {
        fields().forEach((field, value) -> {
            if (!known.contains(field)) {
                throw value.error(
                        name + " has an unknown field \"" + field + "\".",
                        Spelling.remedy(field, known, "Remove it or correct it."));
            }
        });
        return this;
    }

    /** An error that points at this value. */
    public BadInputException error(String cause, String remedy) {
        return new BadInputException(origin, cause, remedy);
    }

    /** Exports often put numbers in quotes. NaN for anything that is no number. */
    private double asNumber() {
        if (content instanceof String text && NUMBER.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        return content instanceof BigDecimal number ? number.doubleValue() : Double.NaN;
    }

    private BadInputException mismatch(String wanted, String example) {
        String found = String.valueOf(content);
        if (content instanceof Items) {
            found = "a list";
        } else if (content instanceof Fields) {
            found = "an object";
        } else if (content instanceof String text) {
            found = "the text \"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
        }
        return error(name + " must be " + wanted + ", but is " + found + ".", "Write it like " + example + ".");
    }
}
