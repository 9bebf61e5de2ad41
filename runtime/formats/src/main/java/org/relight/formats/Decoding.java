package org.relight.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;

/** Turns bytes into text, in the encoding that they show. */
final class Decoding {
    private Decoding() {}

    static String text(byte[] bytes, String name) {
        Charset charset = detect(bytes);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true);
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
