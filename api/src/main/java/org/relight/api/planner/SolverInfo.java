package org.relight.api.planner;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.relight.api.input.Option;
import org.relight.api.solver.Role;
import org.relight.api.solver.SolverProperties;

/** A registered solver or improver, as {@link SolverProperties} describes it. */
@ProviderType
public interface SolverInfo {
    /** The problem that it solves. */
    String problem();

    /** Its name within the problem. */
    String name();

    /** What it contributes. */
    Role role();

    /** One sentence, or nothing. */
    String description();

    /** The options that it takes. */
    List<Option> options();

    /** Whether {@code auto} runs it. */
    boolean inAuto();

    /** The symbolic name of its bundle. */
    String bundle();

    /** The version of its bundle. */
    String version();

    /** What it cannot do on this machine and why. Asks the solver, which may load a native library to find out. */
    Optional<String> limitation();
}
