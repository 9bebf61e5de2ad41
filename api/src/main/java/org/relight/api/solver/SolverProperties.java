package org.relight.api.solver;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;
import org.relight.api.input.Option;
import org.relight.api.problem.Problem;

/**
 * The service properties of a {@link Solver} or an {@link Improver}, each under {@code relight.solver.}. Of two
 * services with one problem and name, the higher {@code service.ranking} is used, then the higher bundle version, then
 * the bundle that was installed later.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SolverProperties {
    /** What the name of each property starts with. */
    String PREFIX_ = "relight.solver.";

    /** Its name within the problem: letters, digits, hyphens and underscores, and not {@code auto}. */
    String name();

    /** The {@link Problem#name} that it solves. */
    String problem();

    /** What it contributes. An {@link Improver} need not say. */
    Role role() default Role.CONSTRUCTS;

    /** One sentence for {@code solvers}. */
    String description() default "";

    /** Its options as {@link Option} declares them. */
    String[] options() default {};

    /** Whether {@code auto} runs it. Turn this off for a baseline that others always beat. */
    boolean auto() default true;

    /**
     * Whether its plans skip {@link Problem#tidy}. Turn this on for a published method that is to be measured as it is.
     */
    boolean verbatim() default false;

    /** Whether to run several copies, each with other random numbers, if the job has threads to spare. */
    boolean parallel() default false;
}
