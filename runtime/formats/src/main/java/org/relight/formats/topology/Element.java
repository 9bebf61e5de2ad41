package org.relight.formats.topology;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Value;
import org.relight.formats.Tally;

/**
 * An element of an XML file, with its line. Names are without their prefixes. A document type is refused, so no entity is
 * ever resolved.
 */
final class Element {
    private static final int DEEPEST = 100;
    private static final Pattern ROOT = Pattern.compile(
            "\\s*+(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+|<!DOCTYPE[^\\[>]*+(?:\\[.*?])?\\s*+>\\s*+){0,20}+<(?:\\w+:)?(\\w+)",
            Pattern.DOTALL);

    final String name;
    final Origin origin;
    final Map<String, String> attributes = new HashMap<>(4);

    private final List<Element> children = new ArrayList<>(0);
    private final StringBuilder text = new StringBuilder(0);

    private Element(String name, Origin origin) {
        this.name = name;
        this.origin = origin;
    }

    /** The name of a source's root element; empty if it is no XML. */
    static String rootName(Source source) {
        Matcher root = ROOT.matcher(source.text());
        return root.lookingAt() ? root.group(1) : "";
    }

    static Element parse(Source source) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String text = source.text();
        // Nothing may stand before the declaration, and the lines have to stay as they are.
        int start = text.indexOf('<');
        int skipped =
                (int) text.substring(0, start).chars().filter(c -> c == '\n').count();
        try {
            return parse(
                    factory.createXMLStreamReader(new StringReader(text.substring(start))), source.name(), skipped);
        } catch (XMLStreamException malformed) {
            throw new BadInputException(
                    new Origin(
                            source.name(),
                            malformed.getLocation() == null
                                    ? 0
                                    : Math.max(
                                            0, skipped + malformed.getLocation().getLineNumber())),
                    "This is not valid XML. "
                            + String.valueOf(malformed.getMessage()).replaceFirst("(?s)^.*Message: ", ""),
                    "Check that the file is whole, and correct it here or just before.");
        }
    }

    private static Element parse(XMLStreamReader reader, String file, int skipped) throws XMLStreamException {
        Element document = new Element("", new Origin(file, 0));
        Deque<Element> open = new ArrayDeque<>(List.of(document));
        Tally tally = new Tally("elements and attributes");
        while (reader.hasNext()) {
            int event = reader.next();
            Origin here =
                    new Origin(file, Math.max(0, skipped + reader.getLocation().getLineNumber()));
            if (event == XMLStreamConstants.DTD || open.size() > DEEPEST) {
                throw new BadInputException(
                        here,
                        event == XMLStreamConstants.DTD
                                ? "The XML has a DOCTYPE, which is not read."
                                : "The XML is nested over " + DEEPEST + " deep.",
                        "Remove that part.");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                Element element = new Element(reader.getLocalName(), here);
                tally.add(2L + reader.getAttributeCount(), here);
                IntStream.range(0, reader.getAttributeCount())
                        .forEach(i ->
                                element.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i)));
                open.element().children.add(element);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && open.element().children.isEmpty()) {
                open.element().text.append(reader.getText());
            }
        }
        return document.children.get(0);
    }

    /** The elements at the end of a path of names below this one. */
    List<Element> all(String... path) {
        List<Element> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(element -> element.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    String text() {
        return text.toString().strip();
    }

    /** The first of some attributes that it has, or else the first of such children. */
    Optional<Value> find(String... names) {
        return Stream.of(names)
                .flatMap(key -> Stream.concat(
                        Stream.ofNullable(attributes.get(key))
                                .map(value -> Value.scalar("\"" + key + "\"", origin, value.strip())),
                        all(key).stream().map(child -> Value.scalar("\"" + key + "\"", child.origin, child.text()))))
                .findFirst();
    }

    Value get(String... names) {
        return find(names)
                .orElseThrow(() ->
                        new BadInputException(origin, "This <" + name + "> has no \"" + names[0] + "\".", "Add it."));
    }

    String textOr(String key, String otherwise) {
        return find(key).map(Value::text).orElse(otherwise);
    }

    OptionalDouble number(String... names) {
        return find(names).stream().mapToDouble(Value::number).findFirst();
    }
}
