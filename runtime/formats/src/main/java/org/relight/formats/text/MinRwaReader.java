package org.relight.formats.text;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.Demand;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.ScenarioBuilder;

/**
 * Reads the benchmark format for static routing and wavelength assignment: a header {@code N E T}, then E one-way arcs
 * and T one-way requests, each as two nodes. Nodes, arcs and requests are named by their numbers, from 0.
 */
@Component
public final class MinRwaReader implements ScenarioReader {
    private static final int MOST_NODES = 100_000;
    private static final Pattern HEADER = Pattern.compile("(\\d{1,9})\\h+(\\d{1,9})\\h+([1-9]\\d{0,8})");
    private static final Pattern PAIR = Pattern.compile("(\\d{1,9})\\h+(\\d{1,9})");

    @Override
    public String format() {
        return "a min-RWA instance";
    }

    @Override
    public boolean recognises(Source source) {
        return source.text()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(1)
                .anyMatch(line -> HEADER.matcher(line.strip()).matches());
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        List<String> lines = source.text().lines().map(String::strip).toList();
        int[] filled = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isEmpty())
                .toArray();
        Origin top = new Origin(source.name(), filled[0] + 1);
        int[] header = Arrays.stream(lines.get(filled[0]).split("\\h+", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        if (header[0] > MOST_NODES) {
            throw new BadInputException(
                    top, "The header announces " + header[0] + " nodes.", "At most " + MOST_NODES + " can be read.");
        }
        if (filled.length - 1 != header[1] + header[2]) {
            throw new BadInputException(
                    top,
                    "The header announces " + header[1] + " arcs and " + header[2] + " requests, but "
                            + (filled.length - 1) + " lines follow.",
                    "If the file is whole, correct the header.");
        }
        scenario.at(top);
        IntStream.range(0, header[0]).forEach(node -> scenario.node(Node.of(Integer.toString(node))));
        for (int i = 0; i + 1 < filled.length; i++) {
            Origin origin = new Origin(source.name(), filled[i + 1] + 1);
            Matcher pair = PAIR.matcher(lines.get(filled[i + 1]));
            if (!pair.matches()) {
                throw new BadInputException(
                        origin, "This line is not a pair of nodes.", "Give two numbers, with a space between.");
            }
            String from = Integer.toString(Integer.parseInt(pair.group(1)));
            String to = Integer.toString(Integer.parseInt(pair.group(2)));
            if (i < header[1]) {
                scenario.at(origin).link(new Link(Integer.toString(i), from, to, OptionalDouble.empty(), 1, true));
            } else {
                scenario.at(origin).demand(Demand.of(Integer.toString(i - header[1]), from, to));
            }
        }
    }
}
