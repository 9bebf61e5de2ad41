package org.relight.formats;

import org.jspecify.annotations.Nullable;
import org.relight.api.format.Source;
import org.relight.api.input.Value;
import org.relight.formats.json.JsonTree;

/** A decoded file, which is parsed as JSON at most once. */
final class TextSource implements Source {
    private final String name;
    private final String text;
    private @Nullable Value json;

    TextSource(String name, String text) {
        this.name = name;
        this.text = text;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Value json() {
        if (json == null) {
            json = JsonTree.parse(text, name);
        }
        return json;
    }
}
