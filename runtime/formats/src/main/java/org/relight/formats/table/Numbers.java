package org.relight.formats.table;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.formats.Imports;

/** Reads the numbers of one table. Where a cell like 1,234 could go either way, the table's other numbers decide. */
final class Numbers {
    private static final Pattern FORM =
            Pattern.compile("([-+−]?)([\\d.,][\\d.,' ’]*?)([eE][-+]?\\d{1,2})?\\s*([a-zA-Z°][a-zA-Z/]*)?");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST = 40;

    private final Set<Character> seen = new HashSet<>();
    private final boolean continental;

    Numbers(Stream<String> cells, boolean continental) {
        this.continental = continental;
        cells.filter(cell -> cell.length() <= LONGEST)
                .map(FORM::matcher)
                .filter(Matcher::matches)
                .map(form -> form.group(2))
                .filter(digits -> !DOUBTFUL.matcher(digits).matches())
                .forEach(digits -> decimalMark(digits).ifPresent(seen::add));
    }

    /** The last mark is the decimal one, unless it repeats. */
    private static Optional<Character> decimalMark(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return Optional.empty();
        }
        char mark = digits.charAt(last);
        return Optional.of(digits.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.');
    }

    /** A unit after the number has to be that of the column. */
    double parse(String cell, String unit, Function<String, BadInputException> unfit) {
        Matcher form = FORM.matcher(cell.length() <= LONGEST ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : "");
        if (!form.matches() || (form.group(4) != null && !isUnit(Column.key(form.group(4)), unit))) {
            throw unfit.apply("Give a plain number, like 12.5. A unit belongs in the heading.");
        }
        String digits = form.group(2);
        char mark = decimalMark(digits).orElse('.');
        if (DOUBTFUL.matcher(digits).matches()) {
            if (seen.size() != 1 && (mark == ',') != continental) {
                throw unfit.apply("It could be " + digits.replaceAll("[.,]", "")
                        + " or a number with three decimals. Write it without the mark, or add a 0.");
            }
            mark = seen.size() == 1 ? seen.iterator().next() : mark;
        }
        String groups = mark == '.' ? "[,' ’]" : "[.' ’]";
        if (!digits.matches("(\\d*|\\d{1,3}(" + groups + "\\d{2,3})*" + groups + "\\d{3})(\\" + mark + "\\d*)?")
                || (digits.length() == 1 && digits.charAt(0) == mark)) {
            throw unfit.apply("Give a plain number, like 12.5.");
        }
        return Double.parseDouble(form.group(1).replace('−', '-')
                + digits.replaceAll(groups, "").replace(',', '.')
                + Objects.requireNonNullElse(form.group(3), ""));
    }

    private static boolean isUnit(String written, String ofColumn) {
        boolean plainRate = Imports.gbps(ofColumn).orElse(1)
                == Imports.gbps(written.equals("g") ? "gbps" : written).orElse(0);
        return written.isEmpty()
                || written.equals(ofColumn)
                || plainRate
                || (written.equals("km") && !Set.of("m", "mi", "miles").contains(ofColumn));
    }
}
