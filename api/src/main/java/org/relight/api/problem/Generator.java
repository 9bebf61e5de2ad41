package org.relight.api.problem;

import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;
import org.relight.api.input.Options;
import org.relight.api.network.Scenario;

/**
 * A whiteboard service, described by {@link GeneratorProperties}, that makes one family of instances for the
 * {@code generate} command. Must be thread-safe.
 */
@ConsumerType
public interface Generator {
    /**
     * Makes an instance. The same options and the same random numbers give the same one.
     *
     * @param given what the user supplied to build on, such as a network; often empty
     * @throws BadInputException if the options do not fit
     */
    Scenario generate(Scenario given, Options options, RandomGenerator random);
}
