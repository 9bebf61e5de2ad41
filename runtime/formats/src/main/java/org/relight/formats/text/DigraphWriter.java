package org.relight.formats.text;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ModelWriter;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.DetourProblem;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.problem.Problem;

/** Writes the dependency digraph of a migration. An arc leads from a connection to one that it waits for. */
@Component
public final class DigraphWriter implements ModelWriter {
    @Override
    public String problem() {
        return MigrationProblem.NAME;
    }

    @Override
    public List<String> extensions() {
        return List.of("dot", "graphml");
    }

    @Override
    public String write(Problem<?> problem, String extension) {
        DependencyGraph waits =
                (problem instanceof DetourProblem detours ? detours.plain() : (MigrationProblem) problem).graph();
        Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        IntStream.range(0, waits.size()).forEach(graph::addVertex);
        IntStream.range(0, waits.size())
                .forEach(v -> Arrays.stream(waits.blockers(v)).forEach(blocker -> graph.addEdge(v, blocker)));
        boolean dot = extension.equals("dot");
        // Neither exporter takes care of every character: DOT's knows no backslash, and XML has no control codes.
        Function<String, Attribute> text = value -> DefaultAttribute.createAttribute(
                (dot ? value.replace("\\", "\\\\") : value).replaceAll("\\p{Cntrl}", "\uFFFD"));
        Function<Integer, Map<String, Attribute>> ofVertex = v -> new TreeMap<>(Map.of(
                "label", text.apply(waits.id(v)),
                "action", text.apply(waits.action(v).toString()),
                "priority", DefaultAttribute.createAttribute(waits.isPriority(v))));
        Function<DefaultEdge, Map<String, Attribute>> ofEdge =
                edge -> waits.contested(graph.getEdgeSource(edge), graph.getEdgeTarget(edge))
                        .map(resource -> Map.of("resource", text.apply(resource.toString())))
                        .orElse(Map.of());
        StringWriter out = new StringWriter();
        if (dot) {
            DOTExporter<Integer, DefaultEdge> exporter = new DOTExporter<>();
            exporter.setVertexAttributeProvider(ofVertex);
            exporter.setEdgeAttributeProvider(ofEdge);
            exporter.exportGraph(graph, out);
        } else {
            GraphMLExporter<Integer, DefaultEdge> exporter = new GraphMLExporter<>();
            exporter.registerAttribute("label", GraphMLExporter.AttributeCategory.NODE, AttributeType.STRING);
            exporter.registerAttribute("action", GraphMLExporter.AttributeCategory.NODE, AttributeType.STRING);
            exporter.registerAttribute("priority", GraphMLExporter.AttributeCategory.NODE, AttributeType.BOOLEAN);
            exporter.registerAttribute("resource", GraphMLExporter.AttributeCategory.EDGE, AttributeType.STRING);
            exporter.setVertexAttributeProvider(ofVertex);
            exporter.setEdgeAttributeProvider(ofEdge);
            exporter.exportGraph(graph, out);
        }
        return out.toString();
    }
}
