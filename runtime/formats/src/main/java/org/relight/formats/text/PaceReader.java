package org.relight.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.Dependency;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

/**
 * Reads a digraph in the format of the PACE 2022 challenge: a header {@code n m 0}, then on line i the vertices that
 * vertex i waits for. Vertices are named by their numbers, from 1, and {@code %} starts a comment line.
 */
@Component
public final class PaceReader implements ScenarioReader {
    private static final int MOST_VERTICES = 1_000_000;
    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]+");
    private static final Pattern HEADER = Pattern.compile("(\\d{1,18})\\h+(\\d{1,18})\\h+0");

    @Override
    public String format() {
        return "a digraph in the PACE format";
    }

    @Override
    public boolean recognises(Source source) {
        return source.text()
                .lines()
                .filter(line -> !line.isBlank() && !isComment(line))
                .limit(1)
                .anyMatch(line -> HEADER.matcher(line.strip()).matches());
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        List<String> lines = source.text().lines().toList();
        int next = 0;
        while (lines.get(next).isBlank() || isComment(lines.get(next))) {
            next++;
        }
        Origin top = new Origin(source.name(), ++next);
        String[] header = SPACE.split(lines.get(next - 1).strip(), -1);
        if (Long.parseLong(header[0]) > MOST_VERTICES) {
            throw new BadInputException(
                    top,
                    "The header announces " + header[0] + " vertices.",
                    "At most " + MOST_VERTICES + " can be read.");
        }
        String[] ids = new String[Integer.parseInt(header[0])];
        Arrays.setAll(ids, v -> Integer.toString(v + 1));
        scenario.declare(Scenario.Part.DEPENDENCIES);
        long arcs = 0;
        // Editors drop empty lines at the end, so the text may end before the vertices do.
        for (int v = 0; v < ids.length || next < lines.size(); next++) {
            String line = next < lines.size() ? lines.get(next) : "";
            Origin origin = new Origin(source.name(), next + 1);
            if (v < ids.length && !isComment(line)) {
                List<String> blockers = blockers(line, ids, origin);
                arcs += blockers.size();
                scenario.at(origin).dependency(new Dependency(ids[v++], blockers, false));
            } else if (!line.isBlank() && !isComment(line)) {
                throw new BadInputException(
                        origin,
                        "There are more lines than the header's " + ids.length + " vertices.",
                        "An empty line is a vertex that waits for none. Remove stray ones, or correct the header.");
            }
        }
        if (arcs != Long.parseLong(header[1])) {
            throw new BadInputException(
                    top,
                    "The header announces " + header[1] + " arcs, but " + arcs + " follow.",
                    "If the file is whole, correct the header.");
        }
    }

    private static List<String> blockers(String line, String[] ids, Origin origin) {
        List<String> blockers = new ArrayList<>();
        for (String word : SPACE.split(line, -1)) {
            if (word.isEmpty()) {
                continue;
            }
            boolean digits = word.length() < 10 && word.chars().allMatch(c -> c >= '0' && c <= '9');
            int number = digits ? Integer.parseInt(word) : 0;
            if (number < 1 || number > ids.length) {
                throw new BadInputException(
                        origin,
                        "\"" + word + "\" is no vertex.",
                        "Give numbers from 1 to " + ids.length + ", with spaces between.");
            }
            blockers.add(ids[number - 1]);
        }
        return blockers;
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("%");
    }
}
