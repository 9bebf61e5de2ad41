package org.relight.api.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of some {@link Option}s. Immutable. A value that does not fit raises a {@link BadInputException}. */
public final class Options {
    private final Map<String, String> values;

    private Options(Map<String, String> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * Lays the given values over the declared defaults, and checks their names and types. The values of a repeatable
     * option are given one on each line.
     */
    public static Options of(List<Option> declared, Map<String, String> given) {
        List<String> names = declared.stream().map(Option::name).toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw new BadInputException(
                        "There is no option \"" + name + "\".", Spelling.remedy(name, names, "Leave it out."));
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (Option option : declared) {
            String value =
                    given.getOrDefault(option.name(), option.defaultValue()).strip();
            if (option.isSwitch() && !value.equals("true") && !value.equals("false")) {
                throw unfit(option.name(), value, "true or false");
            }
            if (Value.NUMBER.matcher(option.defaultValue()).matches()
                    && !Value.NUMBER.matcher(value).matches()) {
                throw unfit(option.name(), value, "a number");
            }
            if (given.containsKey(option.name()) && value.isEmpty()) {
                throw unfit(option.name(), value, "a value");
            }
            if (!value.isEmpty()) {
                values.put(option.name(), value);
            }
        }
        return new Options(values);
    }

    /** Every option that has a value, in the order of declaration. */
    public Map<String, String> asMap() {
        return values;
    }

    /** Whether the option has a value. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** The value as typed. */
    public String text(String name) {
        String value = values.get(name);
        if (value == null) {
            throw new BadInputException("The option \"" + name + "\" has no value.", "Give it one.");
        }
        return value;
    }

    /** The values of a repeatable option; none if it is unset. */
    public List<String> texts(String name) {
        return values.getOrDefault(name, "").lines().map(String::strip).toList();
    }

    /** The value, which must be one of the choices. */
    public String choice(String name, List<String> choices) {
        if (!choices.contains(text(name))) {
            throw unfit(name, text(name), String.join(" or ", choices));
        }
        return text(name);
    }

    /** Whether a switch is on. */
    public boolean isOn(String name) {
        return "true".equals(values.get(name));
    }

    /** A whole number in a closed range. */
    public int integer(String name, int least, int most) {
        double value = parse(name);
        if (!(value >= least && value <= most && value == Math.rint(value))) {
            String range = most == Integer.MAX_VALUE ? ", " + least + " or more" : " from " + least + " to " + most;
            throw unfit(name, text(name), "a whole number" + range);
        }
        return (int) value;
    }

    /** A number in a closed range. */
    public double number(String name, double least, double most) {
        double value = parse(name);
        if (!(value >= least && value <= most)) {
            throw unfit(name, text(name), "a number from " + least + " to " + most);
        }
        return value;
    }

    private double parse(String name) {
        return Value.NUMBER.matcher(text(name)).matches() ? Double.parseDouble(text(name)) : Double.NaN;
    }

    private static BadInputException unfit(String name, String value, String wanted) {
        return new BadInputException(
                "The option \"" + name + "\" cannot be \"" + value + "\".", "Give " + wanted + ".");
    }
}
