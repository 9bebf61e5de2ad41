package org.relight.formats.topology;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Value;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.Tally;

/** Reads the native format of SNDlib: sections in brackets, with one entry on each line. */
@Component
public final class SndlibReader implements ScenarioReader {
    static final String LEFT_OUT = "Capacities, costs, limits on hops and admissible paths are left out.";

    private static final Pattern START = Pattern.compile("\\s*+\\?SNDlib native format");
    private static final Pattern SECTION = Pattern.compile("([A-Z_]+)\\s*\\(");
    private static final Pattern ENTRY =
            Pattern.compile("([^\\s(]++)\\s*+(?:\\(\\s*+(\\S++)\\s++([^\\s)]++)\\s*+\\)\\s*+(.*+))?");

    @Override
    public String format() {
        return "SNDlib native";
    }

    @Override
    public boolean recognises(Source source) {
        return START.matcher(source.text()).lookingAt();
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Topology topology = new Topology(scenario, source.name());
        Map<String, String> meta = new HashMap<>();
        Faults faults = new Faults();
        Tally tally = new Tally("entries");
        String section = "";
        int depth = 0;
        int number = 0;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().replaceFirst("#.*|^\\s*\\?.*", "").strip();
            Origin origin = new Origin(source.name(), ++number);
            Matcher opening = SECTION.matcher(line);
            String inside = section;
            if (depth == 0 && opening.lookingAt()) {
                section = opening.group(1);
            } else if (!line.isEmpty() && !line.equals(")")) {
                tally.add(4, origin);
                boolean stray = depth <= 0;
                faults.attempt(() -> entry(stray ? "" : inside, line, origin, topology, meta));
            }
            depth += section.equals("META") && line.contains("=")
                    ? 0
                    : line.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
        }
        faults.throwIfAny();
        if (depth != 0) {
            throw new BadInputException(
                    new Origin(source.name(), number),
                    "The section " + section + " is not closed.",
                    "Check that the file is whole.");
        }
        scenario.note(LEFT_OUT);
        topology.setGeographic();
        topology.describeTraffic(meta.getOrDefault("time", ""), meta.getOrDefault("unit", ""));
        topology.joinMirrored();
        topology.commit();
    }

    private static void entry(String section, String line, Origin origin, Topology topology, Map<String, String> meta) {
        if (section.equals("META") && line.contains("=")) {
            meta.put(
                    line.substring(0, line.indexOf('=')).strip(),
                    line.substring(line.indexOf('=') + 1).strip());
        }
        if (!Set.of("", "NODES", "LINKS", "DEMANDS").contains(section)) {
            return;
        }
        Matcher parts = ENTRY.matcher(line);
        boolean paired = parts.matches() && parts.group(2) != null;
        String[] rest = paired ? parts.group(4).split("\\s+", -1) : new String[0];
        if (section.equals("NODES") && parts.matches()) {
            IntFunction<OptionalDouble> coordinate = group -> paired
                    ? OptionalDouble.of(Value.scalar("A coordinate", origin, parts.group(group))
                            .number())
                    : OptionalDouble.empty();
            topology.add(
                    new Topology.Site(parts.group(1), "", coordinate.apply(2), coordinate.apply(3), Map.of(), origin));
        } else if (section.equals("LINKS") && paired) {
            topology.edge(parts.group(1), parts.group(2), parts.group(3), OptionalDouble.empty(), false, origin);
        } else if (section.equals("DEMANDS") && rest.length >= 2) {
            topology.demand(
                    parts.group(2),
                    parts.group(3),
                    Value.scalar("The demand's value", origin, rest[1]).amount(),
                    origin);
        } else {
            throw new BadInputException(
                    origin,
                    "This line is no entry of " + (section.isEmpty() ? "any section" : section) + ".",
                    "Write a node as \"id ( lon lat )\", a link as \"id ( a b ) ...\" and a demand as \"id ( a b ) unit value length\".");
        }
    }
}
