package org.relight.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relight.api.network.Network;

/** Splits a route like {@code A > B > C} or {@code A-B-C} into its nodes, whose names may hold the separator themselves. */
final class RouteText {
    /** The surest separators first. */
    private static final List<Pattern> SEPARATORS = Stream.of(
                    "\\s*(?:<?-{1,2}>|=>|→|↔|>)\\s*",
                    "\\s*[;|]\\s*",
                    "\\s+(?:[-–—]++|to)\\s+",
                    "\\s*,\\s*",
                    "[-–—]",
                    "\\s*/\\s*",
                    "\\s+")
            .map(Pattern::compile)
            .toList();

    private static final Pattern HYPHEN = SEPARATORS.get(4);
    private static final int MOST_PIECES = 2000;
    private static final int MOST_PIECES_A_NAME = 8;

    private final Network network;
    private final Set<String> known;
    private final boolean open;

    /** If the network is open, a route may name new nodes. */
    RouteText(Network network, Set<String> known, boolean open) {
        this.network = network;
        this.known = known;
        this.open = open;
    }

    /** Whether only hyphens separate it, so that names with one cannot be told from a route. */
    static boolean isHyphenated(String text) {
        return SEPARATORS.stream()
                .filter(separator -> separator.matcher(text).find())
                .findFirst()
                .filter(HYPHEN::equals)
                .isPresent();
    }

    List<String> parse(Field field, Sheet.Row row) {
        String cell = field.name(row);
        String text = cell.startsWith("[") && cell.endsWith("]")
                ? cell.substring(1, cell.length() - 1).replaceAll("[\"']", "")
                : cell;
        List<String> plain = List.of();
        for (Pattern separator : SEPARATORS) {
            List<MatchResult> gaps =
                    separator.matcher(text).results().limit(MOST_PIECES).toList();
            if (gaps.size() == MOST_PIECES) {
                throw field.unfit(row, "A route may have up to " + MOST_PIECES + " nodes.");
            }
            if (gaps.isEmpty()) {
                continue;
            }
            List<List<String>> readings = readings(text, gaps, true);
            readings = readings.isEmpty() ? readings(text, gaps, false) : readings;
            if (readings.size() > 1) {
                throw field.unfit(
                        row,
                        "It could be " + String.join(" > ", readings.get(0)) + ", or "
                                + String.join(" > ", readings.get(1)) + ". Write it with \">\".");
            }
            if (!readings.isEmpty() && readings.get(0).size() > 1) {
                return readings.get(0);
            }
            plain = plain.isEmpty() ? greedy(text, gaps) : plain;
            if (open) {
                break;
            }
        }
        if (open && isHyphenated(text) && Set.copyOf(plain).size() < plain.size()) {
            throw field.unfit(
                    row,
                    "Split at each hyphen, it passes a node twice. If names have hyphens, write it with \">\", or add a table of links.");
        }
        if (plain.contains("")) {
            throw field.unfit(row, "Write it like A > B > C, with a node between any two signs.");
        }
        return plain.isEmpty() ? List.of(text) : plain;
    }

    private static String piece(String text, List<MatchResult> gaps, int first, int last) {
        return text.substring(
                first == 0 ? 0 : gaps.get(first - 1).end(),
                last == gaps.size() ? text.length() : gaps.get(last).start());
    }

    /** Up to two ways to read it as known nodes, by dynamic programming over the pieces. */
    private List<List<String>> readings(String text, List<MatchResult> gaps, boolean linked) {
        List<Map<String, List<List<String>>>> byLastNode = new ArrayList<>(List.of(Map.of("", List.of(List.of()))));
        for (int last = 0; last <= gaps.size(); last++) {
            Map<String, List<List<String>>> here = new LinkedHashMap<>();
            for (int first = last; first >= 0 && first > last - MOST_PIECES_A_NAME; first--) {
                String node = byLastNode.get(first).isEmpty() ? "" : piece(text, gaps, first, last);
                if (known.contains(node)) {
                    List<List<String>> ways = byLastNode.get(first).entrySet().stream()
                            .filter(before -> !linked
                                    || before.getKey().isEmpty()
                                    || !network.linksBetween(before.getKey(), node)
                                            .isEmpty())
                            .flatMap(before -> before.getValue().stream())
                            .limit(2)
                            .map(before -> Stream.concat(before.stream(), Stream.of(node))
                                    .toList())
                            .toList();
                    here.compute(node, (key, none) -> ways.isEmpty() ? null : ways);
                }
            }
            byLastNode.add(here);
        }
        return byLastNode.get(gaps.size() + 1).values().stream()
                .flatMap(List::stream)
                .limit(2)
                .toList();
    }

    /** The longest known name at each point, or else the next piece, which then gets a message of its own or is new. */
    private List<String> greedy(String text, List<MatchResult> gaps) {
        List<String> nodes = new ArrayList<>();
        for (int first = 0, last; first <= gaps.size(); first = last + 1) {
            last = Math.min(gaps.size(), first + MOST_PIECES_A_NAME);
            while (last > first && !known.contains(piece(text, gaps, first, last))) {
                last--;
            }
            nodes.add(piece(text, gaps, first, last));
        }
        return nodes;
    }
}
