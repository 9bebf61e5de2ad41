package org.relight.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.relight.api.format.Formats;
import org.relight.api.format.PlanWriter;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.json.JsonPlanWriter;
import org.relight.formats.json.JsonText;
import org.relight.formats.json.ScenarioFields;

/** The {@link Formats} service, over whatever readers and writers are registered. */
@Component
public final class FormatsService implements Formats {
    /** Lowest ranking first, as Declarative Services sorts them. */
    @Reference
    volatile List<ScenarioReader> readers = List.of();

    @Reference
    volatile List<PlanWriter> writers = List.of();

    @Override
    public Source open(Path file, String name) {
        return new FileSource(name, Contents.read(file, name), Optional.empty());
    }

    @Override
    public Scenario read(List<Source> sources) {
        ScenarioBuilder scenario = Scenario.builder();
        Faults faults = new Faults();
        for (Source source : sources) {
            faults.attempt(() -> {
                Origin origin = new Origin(source.name(), 0);
                readerFor(source).read(source, scenario.at(origin));
                if (source instanceof FileSource file) {
                    file.notes().forEach(scenario.at(origin)::note);
                }
            });
        }
        faults.throwIfAny();
        return scenario.build();
    }

    private ScenarioReader readerFor(Source source) {
        List<ScenarioReader> known = readers;
        for (int i = known.size() - 1; i >= 0; i--) {
            if (known.get(i).recognises(source)) {
                return known.get(i);
            }
        }
        throw new BadInputException(
                new Origin(source.name(), 0),
                source.text().isBlank() ? "The file is empty." : "The file is in no known format.",
                "Give one of these: "
                        + known.stream()
                                .map(ScenarioReader::format)
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining("; "))
                        + ".");
    }

    @Override
    public String write(Scenario scenario) {
        return JsonText.of(ScenarioFields.of(scenario));
    }

    @Override
    public PlanWriter writerFor(String fileName) {
        PlanWriter chosen = new JsonPlanWriter();
        int longest = 0;
        for (PlanWriter writer : writers) {
            if (fileName.toLowerCase(Locale.ROOT).endsWith("." + writer.extension())
                    && writer.extension().length() >= longest) {
                chosen = writer;
                longest = writer.extension().length();
            }
        }
        return chosen;
    }
}
