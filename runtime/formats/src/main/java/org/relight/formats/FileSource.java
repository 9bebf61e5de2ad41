package org.relight.formats;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relight.api.format.Source;
import org.relight.api.input.Value;
import org.relight.formats.json.JsonTree;

/** A file that is decoded, and parsed as JSON, at most once. */
final class FileSource implements Source {
    private final String name;
    private final byte[] bytes;
    private final Optional<String> role;
    private final List<String> notes = new ArrayList<>();
    private boolean roleAskedFor;
    private @Nullable String text;
    private @Nullable Value json;

    FileSource(String name, byte[] bytes, Optional<String> role) {
        this.name = name;
        this.bytes = bytes;
        this.role = role;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    @Override
    public String text() {
        if (text == null) {
            text = Decoding.text(bytes, name, notes);
        }
        return text;
    }

    @Override
    public Value json() {
        if (json == null) {
            json = JsonTree.parse(text(), name);
        }
        return json;
    }

    @Override
    public Optional<String> role() {
        roleAskedFor = true;
        return role;
    }

    @Override
    public Source as(String given) {
        return new FileSource(name, bytes, Optional.of(given));
    }

    /** What the user should know once it is read. */
    List<String> notes() {
        return Stream.concat(
                        notes.stream(),
                        role
                                .filter(any -> !roleAskedFor)
                                .map(given -> "\"" + given + "=\" has no effect on this format.")
                                .stream())
                .toList();
    }
}
