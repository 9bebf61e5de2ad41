package org.relight.formats.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.Tally;

/**
 * Reads GML, as the Topology Zoo, TopoHub, yEd and NetworkX write it. JGraphT's importer is of no use here: it refuses the
 * Zoo's files, whose edges have texts as ids, and it keeps no lines.
 */
@Component
public final class GmlReader implements ScenarioReader {
    private static final int DEEPEST = 100;
    private static final Pattern START = Pattern.compile("(?m)^\\h*graph\\s*\\[");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"?|#.*+|[\\[\\]\\n]|[^\\s\\[\\]\"]++");
    private static final Pattern ENTITY = Pattern.compile("&#(\\d{1,6});|&(amp|quot|lt|gt);");

    /** A key with a value, or with a list of further ones in brackets. */
    private record Entry(String key, String value, List<Entry> entries, Origin origin) {
        Stream<Entry> all(String name) {
            return entries.stream().filter(entry -> entry.key.equals(name));
        }

        String get(String name) {
            return all(name)
                    .findFirst()
                    .orElseThrow(
                            () -> new BadInputException(origin, "This " + key + " has no \"" + name + "\".", "Add it."))
                    .value;
        }

        Traits traits() {
            Traits traits = new Traits(origin);
            Stream.concat(entries.stream(), all("graphics").flatMap(graphics -> graphics.entries.stream()))
                    .forEach(entry -> traits.put(entry.key, entry.value));
            return traits;
        }
    }

    @Override
    public String format() {
        return "GML";
    }

    @Override
    public boolean recognises(Source source) {
        return START.matcher(source.text())
                .region(0, Math.min(2000, source.text().length()))
                .find();
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Topology topology = new Topology(scenario, source.name());
        Faults faults = new Faults();
        parse(source).all("graph").forEach(graph -> {
            boolean directed = graph.all("directed").anyMatch(entry -> entry.value.equals("1"));
            graph.all("node").forEach(node -> faults.attempt(() -> node.traits().addNode(topology, node.get("id"))));
            graph.all("edge")
                    .forEach(edge -> faults.attempt(
                            () -> edge.traits().addEdge(topology, edge.get("source"), edge.get("target"), directed)));
        });
        faults.throwIfAny();
        topology.commit();
    }

    private static Entry parse(Source source) {
        Origin here = new Origin(source.name(), 1);
        Deque<Entry> open = new ArrayDeque<>(List.of(new Entry("", "", new ArrayList<>(), here)));
        Tally tally = new Tally("entries");
        String key = "";
        for (Matcher tokens = TOKEN.matcher(source.text()); tokens.find(); ) {
            String token = tokens.group();
            if (token.equals("\n") || token.startsWith("#")) {
                here = token.equals("\n") ? new Origin(source.name(), here.line() + 1) : here;
            } else if (key.isEmpty() && token.equals("]") && open.size() > 1) {
                open.pop();
            } else if (key.isEmpty()
                    ? !Character.isLetter(token.charAt(0))
                    : token.equals("]") || open.size() > DEEPEST) {
                throw new BadInputException(
                        here,
                        open.size() > DEEPEST
                                ? "The GML is nested over " + DEEPEST + " deep."
                                : "This is not valid GML.",
                        "Look for a missing bracket, quote or value here or just before.");
            } else if (key.isEmpty()) {
                key = token;
            } else {
                tally.count(here);
                Entry entry = new Entry(key, token.equals("[") ? "" : unquote(token), new ArrayList<>(0), here);
                open.element().entries.add(entry);
                if (token.equals("[")) {
                    open.push(entry);
                }
                key = "";
                here = token.indexOf('\n') < 0
                        ? here
                        : new Origin(
                                source.name(), here.line() + (int) token.lines().count() - 1);
            }
        }
        if (open.size() > 1) {
            throw new BadInputException(
                    here,
                    "The file ends in the middle of its GML.",
                    "Close every bracket and quote, or copy it again.");
        }
        return open.element();
    }

    private static String unquote(String token) {
        return !token.startsWith("\"")
                ? token
                : ENTITY.matcher(token.replace("\"", ""))
                        .replaceAll(entity -> Matcher.quoteReplacement(
                                entity.group(1) != null
                                        ? Character.toString(Integer.parseInt(entity.group(1)))
                                        : String.valueOf("&\"<>"
                                                .charAt(List.of("amp", "quot", "lt", "gt")
                                                        .indexOf(entity.group(2))))));
    }
}
