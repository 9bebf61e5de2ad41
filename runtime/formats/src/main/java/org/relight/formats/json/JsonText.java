package org.relight.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;

/** Writes JSON with one record on each line, so that files are easy to search and to compare. */
public final class JsonText {
    private final StringBuilder text = new StringBuilder();

    private JsonText() {}

    /** The document for maps, lists, texts, numbers and truth values. */
    public static String of(Map<String, ?> fields) {
        JsonText json = new JsonText();
        json.write(fields, 0);
        return json.text.append('\n').toString();
    }

    private void write(Object value, int depth) {
        if (value instanceof Map<?, ?> map) {
            block("{}", map.entrySet(), depth, depth == 0 || isTall(map));
        } else if (value instanceof Collection<?> list) {
            block("[]", list, depth, isTall(list));
        } else if (value instanceof Map.Entry<?, ?> field) {
            write(field.getKey().toString(), depth);
            text.append(": ");
            write(field.getValue(), depth);
        } else if (value instanceof Double number && Double.isFinite(number)) {
            text.append(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
        } else if (value instanceof Integer
                || value instanceof Long
                || value instanceof BigDecimal
                || value instanceof Boolean) {
            text.append(value);
        } else {
            text.append('"');
            JsonStringEncoder.getInstance().quoteAsString(String.valueOf(value), text);
            text.append('"');
        }
    }

    private void block(String brackets, Collection<?> items, int depth, boolean tall) {
        text.append(brackets.charAt(0));
        boolean first = true;
        for (Object item : items) {
            text.append(first ? "" : ",").append(tall ? "\n" + "  ".repeat(depth + 1) : first ? "" : " ");
            write(item, depth + 1);
            first = false;
        }
        text.append(tall ? "\n" + "  ".repeat(depth) : "").append(brackets.charAt(1));
    }

    /** A list of records is tall, as is a table of lists, and whatever holds something tall. */
    private static boolean isTall(Object value) {
        if (value instanceof Collection<?> list) {
            return !list.isEmpty() && list.iterator().next() instanceof Map;
        }
        if (value instanceof Map<?, ?> map) {
            boolean table = map.size() > 4 && map.values().stream().allMatch(Collection.class::isInstance);
            return table || map.values().stream().anyMatch(JsonText::isTall);
        }
        return false;
    }
}
