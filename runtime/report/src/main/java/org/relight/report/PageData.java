package org.relight.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.relight.api.format.PlanDocument;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.problem.Storyboard;

/**
 * What the page draws. Nodes, links, rows of the spectrum and lightpaths are numbered, so that the script needs to know
 * nothing about routes or problems.
 */
final class PageData {
    /** The fields of a plan file that the page shows. The rest is in the table and the frames. */
    private static final Set<String> SHOWN = Set.of(
            "problem",
            "objective",
            "status",
            "value",
            "bound",
            "solver",
            "seconds",
            "figures",
            "before",
            "baseline",
            "warnings",
            "tradeoff",
            "runs");

    private final Network network;
    private final Map<String, Integer> nodes = new HashMap<>();
    private final Map<String, Integer> links = new HashMap<>();
    private final Map<Fibre, Integer> rows = new LinkedHashMap<>();
    private final Map<Lightpath, Integer> paths = new LinkedHashMap<>();

    private PageData(Network network) {
        this.network = network;
        network.nodes().forEach(node -> nodes.put(node.id(), nodes.size()));
        network.links().forEach(link -> links.put(link.id(), links.size()));
    }

    static Map<String, Object> of(PlanDocument plan) {
        Map<String, Object> data = new LinkedHashMap<>(plan.fields());
        Object periods = data.get("periods");
        data.keySet().retainAll(SHOWN);
        if (periods instanceof List<?> list) {
            data.put(
                    "periods",
                    list.stream()
                            .flatMap(period -> period instanceof Map<?, ?> map
                                    ? Stream.ofNullable(map.get("figures"))
                                    : Stream.empty())
                            .toList());
        }
        data.put("files", plan.scenario().origin().file());
        data.put("notes", plan.scenario().notes());
        data.put("summary", plan.summary());
        data.put("table", plan.table());
        PageData page = new PageData(plan.scenario().network());
        page.addNetwork(data);
        plan.storyboard().ifPresent(story -> page.addStory(story, data));
        return data;
    }

    private void addNetwork(Map<String, Object> data) {
        data.put(
                "nodes",
                network.nodes().stream()
                        .map(node -> node.lon().isPresent() && node.lat().isPresent()
                                ? Map.of(
                                        "id",
                                        node.id(),
                                        "x",
                                        node.lon().getAsDouble(),
                                        "y",
                                        node.lat().getAsDouble())
                                : Map.of("id", node.id()))
                        .toList());
        data.put(
                "links",
                network.links().stream()
                        .map(link -> Map.of(
                                "id",
                                link.id(),
                                "a",
                                number(nodes, link.from()),
                                "b",
                                number(nodes, link.to()),
                                "reserved",
                                link.reserved()))
                        .toList());
        network.frequencies()
                .ifPresent(grid -> data.put("frequencies", Map.of("start", grid.startTHz(), "slot", grid.slotGHz())));
    }

    private void addStory(Storyboard story, Map<String, Object> data) {
        data.put("kind", story.kind().name().toLowerCase(Locale.ROOT));
        data.put("measure", story.measure());
        data.put("start", numbers(story.start()));
        data.put(
                "frames",
                story.frames().stream()
                        .map(frame -> Map.of(
                                "label",
                                frame.label(),
                                "at",
                                frame.position(),
                                "value",
                                frame.value(),
                                "off",
                                numbers(frame.darkened()),
                                "on",
                                numbers(frame.lit())))
                        .toList());
        // If everything is bidirectional, the two directions of a fibre look alike.
        boolean merged = paths.keySet().stream().allMatch(Lightpath::bidirectional);
        List<List<Fibre>> lit = paths.keySet().stream()
                .map(path -> network.fibres(path).stream()
                        .filter(fibre -> !merged || isForward(fibre))
                        .toList())
                .toList();
        lit.stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.<Fibre>comparingInt(fibre -> number(links, fibre.link()))
                        .thenComparing(fibre -> !isForward(fibre))
                        .thenComparingInt(Fibre::number))
                .forEach(fibre -> rows.put(fibre, rows.size()));
        data.put(
                "rows",
                rows.keySet().stream()
                        .map(fibre -> Map.of(
                                "link",
                                number(links, fibre.link()),
                                "label",
                                fibre.from()
                                        + (merged ? " – " : " → ")
                                        + fibre.to()
                                        + (fibre.number() > 1 ? " (" + fibre.number() + ")" : "")))
                        .toList());
        Iterator<List<Fibre>> fibres = lit.iterator();
        data.put(
                "paths",
                paths.keySet().stream()
                        .map(path -> Map.of(
                                "id",
                                path.id(),
                                "w",
                                path.wavelengths(),
                                "rows",
                                fibres.next().stream()
                                        .map(fibre -> number(rows, fibre))
                                        .toList()))
                        .toList());
    }

    private boolean isForward(Fibre fibre) {
        return network.link(fibre.link()).orElseThrow().from().equals(fibre.from());
    }

    private List<Integer> numbers(List<Lightpath> some) {
        return some.stream()
                .map(path -> paths.computeIfAbsent(path, key -> paths.size()))
                .toList();
    }

    private static <K> int number(Map<K, Integer> numbers, K key) {
        return Objects.requireNonNull(numbers.get(key));
    }
}
