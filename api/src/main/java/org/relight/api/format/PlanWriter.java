package org.relight.api.format;

import org.osgi.annotation.versioning.ConsumerType;

/** A whiteboard service that writes plans in one format. Must be thread-safe. */
@ConsumerType
public interface PlanWriter {
    /** The ending of file names that selects it, without the first dot. Of several that fit, the longest counts. */
    String extension();

    /**
     * The whole content of the file.
     *
     * @throws BadInputException if the plan has no form in this format
     */
    String write(PlanDocument plan);
}
