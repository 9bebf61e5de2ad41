package org.relight.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.relight.api.input.Option;
import org.relight.api.planner.SolverInfo;
import org.relight.api.problem.Problem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;

/** One solver or improver service, with its properties parsed. Two are equal only if they are the same. */
final class Registered implements SolverInfo {
    /** Service ranking decides, then the bundle's version, then the later install, so that a rebuilt jar takes over. */
    static final Comparator<Registered> PREFERRED_FIRST = Comparator.<Registered>comparingInt(each -> each.ranking)
            .thenComparing(each -> each.version)
            .thenComparingLong(each -> each.bundleId)
            .reversed()
            .thenComparingLong(each -> each.serviceId);

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*");

    private final Object service;
    private final String problem;
    private final String name;
    private final Role role;
    private final String description;
    private final List<Option> options;
    private final boolean inAuto;
    private final boolean parallel;
    private final boolean verbatim;
    private final int ranking;
    private final long serviceId;
    private final long bundleId;
    private final String bundle;
    private final Version version;

    /** Throws {@link IllegalArgumentException}, with a clause that says why, if the properties do not fit. */
    Registered(Object service, Function<String, @Nullable Object> properties, String bundle, Version version) {
        Function<String, String> text = key -> Objects.toString(properties.apply(SolverProperties.PREFIX_ + key), "");
        this.service = service;
        this.bundle = bundle;
        this.version = version;
        problem = text.apply("problem");
        name = text.apply("name");
        if (problem.isEmpty() || name.isEmpty()) {
            throw new IllegalArgumentException("it has no @SolverProperties with a name and a problem");
        }
        if (!NAME.matcher(name).matches() || name.equals(Terms.AUTO)) {
            throw new IllegalArgumentException("a solver cannot be named \"" + name + "\"");
        }
        role = service instanceof Improver ? Role.IMPROVES : parseRole(text.apply("role"));
        description = text.apply("description");
        options = Option.parseAll(properties.apply(SolverProperties.PREFIX_ + "options"));
        inAuto = !text.apply("auto").equals("false");
        parallel = text.apply("parallel").equals("true");
        verbatim = text.apply("verbatim").equals("true");
        ranking = properties.apply(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
        serviceId = properties.apply(Constants.SERVICE_ID) instanceof Long given ? given : 0;
        bundleId = properties.apply(Constants.SERVICE_BUNDLEID) instanceof Long given ? given : 0;
    }

    private static Role parseRole(String role) {
        for (Role known : List.of(Role.CONSTRUCTS, Role.BOUNDS, Role.PROVES)) {
            if (role.isEmpty() || known.name().equalsIgnoreCase(role)) {
                return known;
            }
        }
        throw new IllegalArgumentException("the role of a Solver is CONSTRUCTS, BOUNDS or PROVES, not " + role);
    }

    /** Whether it can only run once a plan exists. */
    boolean needsPlan() {
        return !(service instanceof Solver);
    }

    boolean isParallel() {
        return parallel;
    }

    boolean isVerbatim() {
        return verbatim;
    }

    int ranking() {
        return ranking;
    }

    ClassLoader loader() {
        return service.getClass().getClassLoader();
    }

    /** The registry cannot know the type arguments. If they are wrong the solver throws, and is set aside. */
    @SuppressWarnings("unchecked")
    <S> void call(Problem<S> instance, SolverContext<S> context) {
        Optional<S> start = context.best();
        if (service instanceof Improver && start.isPresent()) {
            ((Improver<Problem<S>, S>) service).improve(instance, start.get(), context);
        } else {
            ((Solver<Problem<S>, S>) service).solve(instance, context);
        }
    }

    @Override
    public String problem() {
        return problem;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Role role() {
        return role;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<Option> options() {
        return options;
    }

    @Override
    public boolean inAuto() {
        return inAuto;
    }

    @Override
    public String bundle() {
        return bundle;
    }

    @Override
    public String version() {
        return version.toString();
    }

    @Override
    public Optional<String> limitation() {
        try {
            return service instanceof Solver<?, ?> solver
                    ? Objects.requireNonNull(solver.limitation())
                    : Optional.empty();
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of("It fails when asked: " + failure);
        }
    }

    @Override
    public String toString() {
        return name + " (" + bundle + " " + version + ")";
    }
}
