package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The report in headless Chromium. Without one these tests are skipped, unless {@code relight.browser} is "required". */
class ReportTest {
    private static final String NAME = "</script><b>x</b><!--";
    private static final String PICTURES = """
            return [document.getElementById('map').outerHTML, [...document.querySelectorAll('figure canvas')]
                .find(canvas => canvas.ariaLabel.includes('slider')).toDataURL()]""";

    private static ChromeDriver browser;

    @TempDir
    private Path folder;

    private static Optional<File> find(String... programs) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(directory -> Stream.of(programs).map(program -> new File(directory, program)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeAll
    static void start() {
        Optional<File> chromium = find("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = find("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            assertNotEquals(
                    "required",
                    System.getProperty("relight.browser"),
                    "chromium and chromedriver are not on the PATH.");
            System.err.println("The report is not tested in a browser: chromium and chromedriver are not on the PATH.");
            Assumptions.abort("There is no browser.");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    /** Runs a command on an example in which a node and a connection have a hostile name, and opens its report. */
    private void open(int status, String example, String command) throws Exception {
        Files.writeString(
                folder.resolve("in.json"),
                Files.readString(Run.ROOT.resolve("examples/" + example))
                        .replace("\"Paris\"", "\"" + NAME + "\"")
                        .replace("\"c87\"", "\"" + NAME + "\""));
        Run.line(status, folder, command + " --report report.html");
        browser.get("about:blank");
        browser.manage().logs().get("performance");
        browser.get(folder.resolve("report.html").toUri().toString());
    }

    private static void assertQuiet() {
        assertEquals(
                List.of(),
                browser.manage().logs().get("browser").getAll().stream()
                        .map(Object::toString)
                        .toList());
        assertEquals(
                List.of("report.html"),
                browser.manage().logs().get("performance").getAll().stream()
                        .map(entry -> entry.getMessage())
                        .filter(message -> message.contains("\"Network.requestWillBeSent\""))
                        .map(message -> message.replaceFirst("(?s).*\"request\":\\{.*?\"url\":\"([^\"]*)\".*", "$1")
                                .replaceFirst("^file:.*/", ""))
                        .filter(address -> !address.startsWith("data:"))
                        .toList());
        assertEquals(List.of(), browser.findElements(By.cssSelector("td b, svg b, h1 b, pre b")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            france.json         | migrate in.json                                     | Most connections down at once | flow-b
            france.json         | migrate in.json --detours                           | Most connections down at once: 0 | flow-b
            france.json         | defragment in.json --iterations 3000                | Highest wavelength: from 49 to | first-fit
            france.json         | recalibrate in.json --iterations 50                 | Recalibration cost | matrix-greedy+hlo
            france.json         | transition in.json --iterations 50                  | Mean disruption | mdpf
            france-demands.json | assign in.json --iterations 20                      | Wavelengths needed | greedy
            france-traffic.json | design in.json --solver groom --iterations 40 --tradeoff | Wavelength-links | Periods
            """)
    void showsAndPlaysThePlan(String example, String command, String headline, String more) throws Exception {
        open(0, example, command);
        assertTrue(browser.findElement(By.tagName("h1")).getText().startsWith(headline));
        assertTrue(browser.findElement(By.tagName("main"))
                .getText()
                .matches("(?s).*Lower bound.*" + Pattern.quote(more) + ".*"));
        assertTrue(browser.findElement(By.id("map")).getText().contains(NAME));

        List<?> before = (List<?>) browser.executeScript(PICTURES);
        browser.findElement(By.cssSelector("input[type=range]")).sendKeys(Keys.HOME);
        assertEquals(
                "Before the plan", browser.findElement(By.tagName("output")).getText());
        List<?> after = (List<?>) browser.executeScript(PICTURES);
        assertNotEquals(before.get(0), after.get(0));
        assertNotEquals(before.get(1), after.get(1));

        browser.findElement(By.cssSelector("input[type=search]")).sendKeys(NAME);
        List<?> rows = (List<?>) browser.executeScript(
                "return [...[...document.querySelectorAll('tbody')].at(-1).rows].map(row => row.textContent)");
        assertTrue(
                !rows.isEmpty() && rows.stream().allMatch(row -> row.toString().contains(NAME)), rows::toString);
        assertQuiet();
    }

    @Test
    void showsThatThereIsNoPlan() throws Exception {
        open(1, "france.json", "migrate in.json --max-peak 1");
        assertEquals(
                "No complete plan exists", browser.findElement(By.tagName("h1")).getText());
        assertQuiet();
    }

    @Test
    void showsAComparison() throws Exception {
        Files.writeString(folder.resolve("best.csv"), "instance,bound,best\nin,1,2\n");
        open(0, "france.json", "compare migrate in.json --solver flow-b,exact --seeds 2 -o runs.csv");
        assertEquals(
                "2 solvers on 1 case", browser.findElement(By.tagName("h1")).getText());
        assertEquals(
                2, browser.findElements(By.cssSelector("figure path[style]")).size());
        assertQuiet();
    }
}
