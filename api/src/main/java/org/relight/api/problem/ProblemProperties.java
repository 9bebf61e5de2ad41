package org.relight.api.problem;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;
import org.relight.api.input.Option;

/** The service properties of a {@link ProblemType}, each under {@code relight.problem.}. */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ProblemProperties {
    /** What the name of each property starts with. */
    String PREFIX_ = "relight.problem.";

    /** The name of the problem, and of its command. */
    String name();

    /** One sentence for the help. */
    String description();

    /** Its options as {@link Option} declares them. Each becomes a flag of the command. */
    String[] options() default {};

    /** Arguments of sample commands, for the help. */
    String[] examples() default {};
}
