package org.relight.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.relight.api.format.Formats;
import org.relight.api.format.ModelWriter;
import org.relight.api.input.BadInputException;
import org.relight.api.planner.Planner;
import org.relight.api.problem.Generator;
import org.relight.api.problem.GeneratorProperties;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;

/**
 * The entry for the launcher, which is outside the framework and so shares only JDK types with it: a function from
 * the arguments to the exit status.
 */
@Component(
        service = {ToIntFunction.class, CommandService.class},
        property = "relight.command=main")
public final class CommandService implements ToIntFunction<String[]> {
    private final BundleContext context;
    private final Planner planner;
    private final Formats formats;

    /** Set while Gogo is there. */
    volatile ToIntFunction<Terminal> shell = terminal -> {
        throw new BadInputException("The shell's bundles are not installed.", "Unpack or build Relight again.");
    };

    /** Lowest ranking first, as Declarative Services sorts them. */
    @Reference(service = ProblemType.class)
    volatile List<Map.Entry<Map<String, Object>, ProblemType<?, ?>>> problems = List.of();

    @Reference(service = Generator.class)
    volatile List<Map.Entry<Map<String, Object>, Generator>> generators = List.of();

    @Reference
    volatile List<ModelWriter> modelWriters = List.of();

    /** Called by Declarative Services. */
    @Activate
    public CommandService(BundleContext context, @Reference Planner planner, @Reference Formats formats) {
        this.context = context;
        this.planner = planner;
        this.formats = formats;
    }

    @Override
    public int applyAsInt(String[] words) {
        Terminal terminal = terminal(Path.of(""));
        return Dispatcher.forCommandLine(platform(terminal), shell).run(List.of(words), terminal);
    }

    /** The standard streams. Gogo redirects them for each of its threads. */
    Terminal terminal(Path folder) {
        return new Terminal(
                System.out, System.err, folder, Boolean.parseBoolean(context.getProperty("relight.interactive")));
    }

    Platform platform(Terminal terminal) {
        return new Platform(
                planner,
                formats,
                byName(problems, ProblemProperties.PREFIX_, terminal),
                byName(generators, GeneratorProperties.PREFIX_, terminal),
                modelWriters,
                context.getBundle().getVersion().toString());
    }

    private static <T> Map<String, Described<T>> byName(
            List<Map.Entry<Map<String, Object>, T>> services, String prefix, Terminal terminal) {
        Map<String, Described<T>> named = new TreeMap<>();
        for (Map.Entry<Map<String, Object>, T> entry : services) {
            try {
                Described<T> described = Described.of(entry.getValue(), entry.getKey(), prefix);
                named.put(described.name(), described);
            } catch (IllegalArgumentException fault) {
                terminal.complain("Warning: " + entry.getValue().getClass().getName() + " is ignored, because "
                        + fault.getMessage() + ".");
            }
        }
        return named;
    }
}
