package org.relight.api.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    private static final List<Option> DECLARED =
            Option.parseAll(new String[] {"width=8: A number: any.", "deep=false: A switch.", "cap=: Unset."});

    @Test
    void laysGivenValuesOverDefaults() {
        Options options = Options.of(DECLARED, Map.of("deep", "true"));
        assertEquals(8, options.integer("width", 1, 9));
        assertTrue(options.isOn("deep"));
        assertFalse(options.has("cap"));
        assertEquals("A number: any.", DECLARED.get(0).description());
    }

    @ParameterizedTest
    @CsvSource({
        "widht,1,Did you mean \"width\"?",
        "width,wide,Give a number.",
        "deep,yes,true or false",
        "width,2.5,whole number",
        "width,10,from 1 to 9",
        "cap,'',Give a value"
    })
    void saysWhatFits(String name, String value, String remedy) {
        String message = assertThrows(
                        BadInputException.class,
                        () -> Options.of(DECLARED, Map.of(name, value)).integer("width", 1, 9))
                .getMessage();
        assertTrue(message.contains(remedy), message);
    }

    @ParameterizedTest
    @CsvSource({"500ms,500", "10s,10000", "2,2000", "1.5m,90000", "1h,3600000", ".5 s,500"})
    void parsesDurations(String text, long millis) {
        assertEquals(Duration.ofMillis(millis), Durations.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1s", "soon", "1d", "1,5s"})
    void rejectsOtherDurations(String text) {
        assertThrows(BadInputException.class, () -> Durations.parse(text));
    }

    @Test
    void suggestsOnlyNearNames() {
        assertEquals(Optional.of("Paris"), Spelling.nearest("pairs", List.of("Lyon", "Paris")));
        assertEquals(Optional.empty(), Spelling.nearest("Berlin", List.of("Lyon", "Paris")));
    }
}
