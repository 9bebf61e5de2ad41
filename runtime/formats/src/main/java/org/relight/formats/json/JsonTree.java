package org.relight.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Value;
import org.relight.formats.Tally;

/** Parses JSON into {@link Value}s, which keep their lines. Comments and trailing commas are accepted. */
public final class JsonTree {
    private static final int DEEPEST = 100;
    private static final Pattern START = Pattern.compile("\\s*+(\\{|//|/\\*)");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    private final JsonParser parser;
    private final String file;

    /** Names and ids repeat thousands of times, and need to be kept only once. */
    private final Map<String, String> texts = new HashMap<>();

    private final Tally tally = new Tally("values");
    private Origin origin;

    private JsonTree(JsonParser parser, String file) {
        this.parser = parser;
        this.file = file;
        origin = new Origin(file, 1);
    }

    /** Whether a source starts as a JSON object does. */
    public static boolean isObject(Source source) {
        return START.matcher(source.text()).lookingAt();
    }

    /** Parses a whole document, or throws a {@link BadInputException} that points at the fault. */
    public static Value parse(String text, String file) {
        try (JsonParser parser = JSON.createParser(text)) {
            return new JsonTree(parser, file).document();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private Value document() {
        try {
            if (parser.nextToken() == null) {
                throw new BadInputException(origin, "The file is empty.", "Give a JSON document.");
            }
            Value root = value("The file");
            if (parser.nextToken() != null) {
                throw new BadInputException(
                        here(),
                        "There is more after the end of the JSON document.",
                        "Remove it, or put it in a file of its own.");
            }
            return root;
        } catch (JsonEOFException cut) {
            throw syntax(
                    "The file ends in the middle of its JSON.", "Close every bracket and quote, or copy it again.");
        } catch (StreamConstraintsException excess) {
            throw syntax(
                    "The JSON is nested over " + DEEPEST + " deep, or has a huge value.",
                    "Check that this is the right file.");
        } catch (IOException | NumberFormatException malformed) {
            String cause =
                    String.valueOf(malformed.getMessage()).split("\n|: enable| \\(for |: was expecting \\(", 2)[0];
            throw syntax(
                    "This is not valid JSON at column "
                            + parser.currentLocation().getColumnNr() + ". " + cause + ".",
                    "Look for a missing comma, quote or bracket here or just before.");
        }
    }

    private BadInputException syntax(String cause, String remedy) {
        return new BadInputException(new Origin(file, parser.currentLocation().getLineNr()), cause, remedy);
    }

    private Value value(String name) throws IOException {
        Origin start = here();
        tally.count(start);
        return switch (parser.currentToken()) {
            case START_OBJECT -> Value.object(name, start, fields());
            case START_ARRAY -> Value.list(name, start, items(shared("An entry of " + name)));
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Value.scalar(name, start, parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> Value.scalar(name, start, parser.getBooleanValue());
            case VALUE_STRING -> Value.scalar(name, start, shared(parser.getText()));
            default -> Value.scalar(name, start, null);
        };
    }

    private Map<String, Value> fields() throws IOException {
        Map<String, Value> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String field = parser.currentName();
            parser.nextToken();
            Value value = value(shared('"' + field + '"'));
            Value earlier = fields.put(field, value);
            if (earlier != null) {
                throw value.error(
                        "\"" + field + "\" is given twice (also "
                                + earlier.origin().seenFrom(value.origin()) + ").",
                        "Keep one of the two, or merge them.");
            }
        }
        return fields;
    }

    private List<Value> items(String name) throws IOException {
        List<Value> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(name));
        }
        return items;
    }

    private Origin here() {
        int line = parser.currentTokenLocation().getLineNr();
        if (line != origin.line()) {
            origin = new Origin(file, line);
        }
        return origin;
    }

    private String shared(String text) {
        String known = texts.putIfAbsent(text, text);
        return known == null ? text : known;
    }
}
