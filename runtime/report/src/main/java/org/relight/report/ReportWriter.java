package org.relight.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.PlanDocument;
import org.relight.api.format.PlanWriter;

/** Puts the style, the data and the scripts into the page. Users' text is only ever in the data. */
@Component
public final class ReportWriter implements PlanWriter {
    private static final List<String> SCRIPTS =
            List.of("dom", "player", "map", "spectrum", "charts", "table", "comparison", "page");

    @Override
    public String extension() {
        return "html";
    }

    @Override
    public String write(PlanDocument plan) {
        Map<String, String> parts = Map.of(
                "STYLE", resource("report.css"),
                "DATA", ScriptJson.of(PageData.of(plan)),
                "SCRIPT", SCRIPTS.stream().map(name -> resource(name + ".js")).collect(Collectors.joining("\n")));
        return Pattern.compile("/\\*(STYLE|DATA|SCRIPT)\\*/")
                .matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(parts.getOrDefault(slot.group(1), "")));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(ReportWriter.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
