package org.relight.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.network.Scenario;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Merges inputs of any format into one scenario file. */
final class ConvertCommand implements Command {
    private static final List<Option> OPTIONS = List.of(
            Option.parse("wavelengths=: The highest wavelength of the grid."),
            Option.parse("capacity=: The Gb/s of one wavelength."));

    private final Platform platform;

    ConvertCommand(Platform platform) {
        this.platform = platform;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(
                        "Merge topologies, tables and other tools' files into one scenario.",
                        List.of(
                                "convert examples/tables/links.csv examples/tables/lightpaths.csv -o scenario.json",
                                "convert network.gml current=live.xlsx target=new.csv --wavelengths 96"))
                .addPositional(Specs.inputs())
                .addOption(Specs.value("FILE", "Where to write. Default: standard output.", "-o", "--output"));
        Specs.declare(spec, OPTIONS);
        return spec;
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) {
        List<String> inputs = Specs.positionals(arguments);
        Options options = Specs.declared(arguments, OPTIONS);
        Output output = Output.forScenario(Specs.text(arguments, "-o").orElse("-"), inputs, terminal);
        Scenario scenario = platform.read(inputs, terminal);
        if (options.has("wavelengths")) {
            scenario = scenario.withWavelengths(options.integer("wavelengths", 1, Integer.MAX_VALUE));
        }
        if (options.has("capacity")) {
            scenario = scenario.withCapacityGbps(options.number("capacity", 0.01, 1e9));
        }
        output.write(platform.formats().write(scenario));
        (output.isStandard() ? terminal.aside() : terminal).say(contents(scenario));
        return OK;
    }

    private static String contents(Scenario scenario) {
        Map<String, Double> counts = new LinkedHashMap<>();
        BiConsumer<String, List<?>> count = (name, items) -> counts.put(name, (double) items.size());
        count.accept("nodes", scenario.network().nodes());
        count.accept("links", scenario.network().links());
        count.accept("current lightpaths", scenario.current());
        count.accept("target lightpaths", scenario.target());
        count.accept("demands", scenario.demands());
        count.accept("periods of traffic", scenario.traffic());
        count.accept("vertices of a digraph", scenario.dependencies());
        counts.values().removeIf(size -> size == 0);
        return counts.isEmpty() ? "The scenario is empty." : "The scenario holds: " + Figures.list(counts) + ".";
    }
}
