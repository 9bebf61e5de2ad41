package org.relight.api.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Storyboard;

/** A result in the shapes that writers use. Those that take work are made when they are asked for. */
@ProviderType
public interface PlanDocument {
    /** The plan file's fields in order, as maps, lists, texts, numbers and truth values. */
    Map<String, Object> fields();

    /** Rows for a spreadsheet, headings first; empty if there are none. */
    List<List<String>> table();

    /** A few lines for people. */
    List<String> summary();

    /** What it was planned for. */
    Scenario scenario();

    /** The plan as changes to the lit lightpaths, if it has that form. */
    Optional<Storyboard> storyboard();
}
