package org.relight.api.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A result in the two shapes that writers use.
 *
 * @param fields the plan file's fields in order, as maps, lists, texts, numbers and truth values
 * @param table rows for a spreadsheet, headings first; empty if there are none
 */
public record PlanDocument(Map<String, Object> fields, List<List<String>> table) {
    /** Copies both. */
    public PlanDocument {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        table = List.copyOf(table);
    }
}
