package org.relight.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Spelling;

/** The bytes of a file, unzipped if it is gzipped. */
public final class Contents {
    static final int MOST_BYTES = 256 << 20;

    private Contents() {}

    static byte[] read(Path file, String name) {
        Origin origin = new Origin(name, 0);
        if (Files.isDirectory(file)) {
            throw new BadInputException(origin, "This is a folder.", "Name the files in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = limited(in, origin);
            boolean zipped = bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
            return zipped ? unzip(bytes, origin) : bytes;
        } catch (NoSuchFileException missing) {
            throw new BadInputException(origin, "There is no such file.", similar(file));
        } catch (AccessDeniedException denied) {
            throw new BadInputException(origin, "The file may not be read.", "Check its permissions.");
        } catch (IOException failure) {
            throw new BadInputException(origin, "The file cannot be read: " + failure.getMessage(), "Check the path.");
        }
    }

    private static byte[] unzip(byte[] bytes, Origin origin) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return limited(in, origin);
        } catch (IOException damaged) {
            throw new BadInputException(origin, "The gzip data is damaged or cut short.", "Copy the file again.");
        }
    }

    private static byte[] limited(InputStream in, Origin origin) throws IOException {
        byte[] bytes = in.readNBytes(limit() + 1);
        checkSize(bytes.length, origin);
        return bytes;
    }

    /** Text and parsed values take several times the room of the bytes. */
    private static int limit() {
        return (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
    }

    /** Refuses a file that holds too many bytes, once unzipped. */
    public static void checkSize(long size, Origin origin) {
        int limit = limit();
        if (size > limit) {
            throw new BadInputException(
                    origin,
                    "The file holds more than " + (limit >> 20) + " MB.",
                    limit < MOST_BYTES ? "Give Java more memory, with -Xmx." : "Split it into several inputs.");
        }
    }

    private static String similar(Path file) {
        String[] siblings = file.toAbsolutePath().resolveSibling(".").toFile().list();
        return Spelling.nearest(String.valueOf(file.getFileName()), siblings == null ? List.of() : List.of(siblings))
                .map(name -> "Did you mean \"" + name + "\"?")
                .orElse("Check the path.");
    }
}
