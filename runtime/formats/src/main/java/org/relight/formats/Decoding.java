package org.relight.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;

/** Turns bytes into text, in the encoding that they show. */
final class Decoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern ACCENTED = Pattern.compile("[A-Za-z]{0,20}[^\\x00-\\x7f]\\p{L}{0,20}");
    private static final Pattern DECLARATION =
            Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z0-9][A-Za-z0-9_-]*)[\"']");

    private Decoding() {}

    /** Adds a note if it has to assume the encoding. */
    static String text(byte[] bytes, String name, List<String> notes) {
        Charset charset = declared(bytes).orElseGet(() -> detect(bytes));
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true);
        if (result.isError() && charset.equals(StandardCharsets.UTF_8) && isWestern(bytes)) {
            chars.clear();
            result = WESTERN.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true);
            Matcher word = ACCENTED.matcher(chars.duplicate().flip());
            notes.add("It is not UTF-8, and is read as Windows-1252."
                    + (word.find() ? " If \"" + word.group() + "\" is wrong, save it as UTF-8." : ""));
        }
        String text = chars.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (result.isError()) {
            throw new BadInputException(
                    new Origin(
                            name, 1 + (int) text.chars().filter(c -> c == '\n').count()),
                    "The file is not " + charset + " text from here on.",
                    "Save it as UTF-8.");
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS programs end a file with Ctrl-Z.
        return text.substring(start, text.length() - (text.endsWith("\u001a") ? 1 : 0));
    }

    /** What an XML file says of itself, if it is a code page. An editor that saves it as UTF-8 leaves that line as it is. */
    private static Optional<Charset> declared(byte[] bytes) {
        Matcher declaration =
                DECLARATION.matcher(new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
        boolean named = declaration.lookingAt()
                && !declaration.group(1).matches("(?i)utf.*")
                && Charset.isSupported(declaration.group(1));
        return named && new String(bytes, StandardCharsets.UTF_8).contains("\uFFFD")
                ? Optional.of(Charset.forName(declaration.group(1)))
                : Optional.empty();
    }

    /** Western words have few accents in a row. Cyrillic, Greek and Asian text is made of such bytes, and binary data has zeros.
     * Nor is UTF-8 with a stray byte a code page. */
    private static boolean isWestern(byte[] bytes) {
        int run = 0;
        for (byte each : bytes) {
            run = each < 0 ? run + 1 : 0;
            if (run > 3 || each == 0) {
                return false;
            }
        }
        return new String(bytes, StandardCharsets.UTF_8).chars().allMatch(c -> c < 128 || c == '\uFFFD');
    }

    /** By the byte-order mark or, since all formats start in ASCII, by where the zero bytes are. */
    private static Charset detect(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
