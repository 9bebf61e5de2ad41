package org.relight.formats.table;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relight.formats.Imports;

/** The unit that a heading names. Without one it is km or Gb/s, and with one in brackets that is unknown there is none. */
final class Units {
    private static final Pattern RATE = Pattern.compile("(?i)([kmgt])(b)(?:it)?s?(?:ps|/s(?:ec)?|$|(?=[)\\]]))");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]");
    private static final double MILE = 1.609344;

    private Units() {}

    static boolean hasRate(String heading) {
        return RATE.matcher(heading).find();
    }

    /** A capital B among small letters means bytes. */
    static OptionalDouble gbps(String heading) {
        Matcher rate = RATE.matcher(heading);
        if (!rate.find()) {
            return BRACKETS.matcher(heading).find() ? OptionalDouble.empty() : OptionalDouble.of(1);
        }
        return rate.group().matches(".B/?p?s(ec)?") ? OptionalDouble.empty() : Imports.gbps(rate.group(1) + "bps");
    }

    static OptionalDouble km(String heading) {
        String unit = Column.unit(heading);
        if (unit.matches("m|met(re|er)s?|mi|miles?")) {
            return OptionalDouble.of(unit.startsWith("mi") ? MILE : 0.001);
        }
        return unit.matches("kms?|kilomet(re|er)s?")
                        || !BRACKETS.matcher(heading).find()
                ? OptionalDouble.of(1)
                : OptionalDouble.empty();
    }
}
