package org.relight.formats.json;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.Value;
import org.relight.api.network.ScenarioBuilder;

/** Reads a scenario file or a bare dependency digraph. It takes any JSON object that no other reader claims. */
@Component(property = "service.ranking:Integer=-100")
public final class ScenarioJsonReader implements ScenarioReader {
    static final String FORMAT = "relight-scenario/1";

    private static final Set<String> FIELDS = Set.of(
            "$schema",
            "format",
            "description",
            "network",
            "current",
            "target",
            "demands",
            "traffic",
            "dependencies",
            "priority");

    @Override
    public String format() {
        return "a Relight scenario or dependency digraph in JSON";
    }

    @Override
    public boolean recognises(Source source) {
        return JsonTree.isObject(source);
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Value root = source.json();
        root.find("format").ifPresent(ScenarioJsonReader::checkFormat);
        String role = source.role().orElse("");
        if (role.equals("target")) {
            new ScenarioParts(scenario).readAsTarget(root.allowOnly(FIELDS));
        } else {
            new ScenarioParts(scenario).read(root.allowOnly(FIELDS));
        }
    }

    private static void checkFormat(Value format) {
        if (format.text().startsWith("relight-plan/")) {
            throw format.error("This is a plan, not a scenario.", "Give the scenario that it was made for.");
        }
        if (!format.text().equals(FORMAT)) {
            throw format.error(
                    "The format \"" + format.text() + "\" is unknown.",
                    "This release reads \"" + FORMAT + "\". A file from a later release needs that release.");
        }
    }
}
