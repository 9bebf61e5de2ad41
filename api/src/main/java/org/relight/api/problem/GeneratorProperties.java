package org.relight.api.problem;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;
import org.relight.api.input.Option;

/** The service properties of a {@link Generator}, each under {@code relight.generator.}. */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface GeneratorProperties {
    /** What the name of each property starts with. */
    String PREFIX_ = "relight.generator.";

    /** The name of the family. */
    String name();

    /** One sentence for the help. */
    String description();

    /** Its options as {@link Option} declares them. */
    String[] options() default {};
}
