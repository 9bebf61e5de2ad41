package org.relight.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;

/** Offers every command to Gogo, which is also Karaf's shell, in the scope {@code relight}. */
@Component(service = {})
public final class GogoCommands {
    /** The session variable that holds the exit status of the last command. */
    static final String STATUS = "relight_status";

    /** The session variable that holds the thread of the running command. */
    static final String THREAD = "relight_thread";

    private static final List<String> FIXED = List.of("verify", "solvers", "generate", "convert", "compare", "help");

    private final BundleContext context;
    private final CommandService commands;
    private final Background background = new Background();
    private final Map<Object, ServiceRegistration<Function>> registrations = new ConcurrentHashMap<>();

    /** Called by Declarative Services, once Gogo is there. */
    @Activate
    public GogoCommands(
            BundleContext context, @Reference CommandService commands, @Reference CommandProcessor processor) {
        this.context = context;
        this.commands = commands;
        commands.shell = terminal -> new Prompt(processor, terminal).run();
        Stream.concat(FIXED.stream(), JobCommands.NAMES.stream()).forEach(name -> register(name, name));
    }

    @Reference(
            service = ProblemType.class,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC)
    void addProblem(ServiceReference<?> problem) {
        register(problem, String.valueOf(problem.getProperty(ProblemProperties.PREFIX_ + "name")));
    }

    void removeProblem(ServiceReference<?> problem) {
        Optional.ofNullable(registrations.remove(problem)).ifPresent(ServiceRegistration::unregister);
    }

    @Deactivate
    void stop() throws InterruptedException {
        registrations.values().forEach(ServiceRegistration::unregister);
        registrations.clear();
        background.close();
    }

    /** A {@link Function} gets its arguments as typed, where a method would get "007" as the number 7. */
    private void register(Object key, String name) {
        Map<String, Object> properties = Map.of(
                CommandProcessor.COMMAND_SCOPE,
                "relight",
                CommandProcessor.COMMAND_FUNCTION,
                name,
                "osgi.command.description",
                "Relight; see relight:" + name + " --help");
        Function function = new Function() {
            @Override
            public @Nullable Object execute(CommandSession session, List<Object> arguments) {
                session.put(THREAD, Thread.currentThread());
                try {
                    session.put(STATUS, run(name, arguments, session));
                } finally {
                    session.put(THREAD, null);
                }
                return null;
            }
        };
        registrations.put(
                key, context.registerService(Function.class, function, FrameworkUtil.asDictionary(properties)));
    }

    private int run(String name, List<Object> arguments, CommandSession session) {
        List<String> words = new ArrayList<>();
        arguments.forEach(argument -> words.add(String.valueOf(argument)));
        if (name.equals("help")) {
            words.add("--help");
        } else {
            words.add(0, name);
        }
        // The "cd" of Felix keeps its folder in a variable, and that of Karaf in the session.
        Path folder = session.get("_cwd") instanceof File moved ? moved.toPath() : session.currentDir();
        Terminal terminal = commands.terminal(Objects.requireNonNullElse(folder, Path.of("")));
        return Dispatcher.forShell(commands.platform(terminal), background).run(words, terminal);
    }
}
