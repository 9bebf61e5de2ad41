package org.relight.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Scenario;
import org.relight.api.network.Traffic;

class TablesTest {
    private static final String LINKS = """
            link,from,to,km,fibres
            L1,Saint-Malo,Rennes,1070.5,2
            L2,Rennes,Le Mans,150,1
            """;
    private static final String LIGHTPATHS = """
            id,route,wavelengths,priority
            =a,Saint-Malo > Rennes > Le Mans,"3,4",yes
            b,Rennes > Saint-Malo,1,no
            """;
    private static final String DEMANDS = """
            id,from,to,start,end
            d1,Rennes,Le Mans,2026-03-01T08:30,2026-03-13T20:00
            """;
    private static final String TRAFFIC = """
            from,to,gbps
            Rennes,Le Mans,1500
            Le Mans,Rennes,2.5
            """;

    @Test
    void readsCleanTablesInAnyOrder() {
        Scenario scenario = Readers.read(TRAFFIC, LIGHTPATHS, DEMANDS, LINKS);
        assertEquals(
                new Link("L1", "Saint-Malo", "Rennes", OptionalDouble.of(1070.5), 2, false),
                scenario.network().links().get(0));
        assertEquals(
                Lightpath.of("=a", List.of("Saint-Malo", "Rennes", "Le Mans"), List.of(3, 4))
                        .withPriority(true),
                scenario.current().get(0));
        assertEquals(
                "2026-03-13T20:00",
                scenario.timeScale().format(scenario.demands().get(0).end()));
        assertEquals(
                new Traffic.Flow("Le Mans", "Rennes", 2.5),
                scenario.traffic().get(0).demands().get(1));
    }

    /** In these texts, a tilde ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            0 ¦ Our links~~LINK;Source;Destination;Length (km);Fiber~;;;;~L1;Saint-Malo;Rennes;1.070,5;2~L2; Rennes ;Le Mans;150 km;1,0
            0 ¦ sep=;~Link;A-End;Z-End;Distance [m];Fibres~L1;Saint-Malo;Rennes;1 070 500;2~L2;Rennes;Le Mans;150000;
            0 ¦ # exported~link\tfrom\tto\tkm\tfibres~L1\tSaint-Malo\tRennes\t"1,070.5"\t2~link\tfrom\tto\tkm\tfibres~L2\tRennes\tLe Mans\t150\t-
            1 ¦ Name;Path;Lambda;Prio;~'=a;Saint-Malo-Rennes-Le Mans;3-4;X;~b;Rennes-Saint-Malo;1;;
            1 ¦ Service,Route,First slot,Slots,Priority~=a,Saint-Malo -> Rennes -> Le Mans,3,2,TRUE~b,"Rennes, Saint-Malo",1,1,FALSE
            1 ¦ id|from|to|via|channel|priority~=a|Saint-Malo|Le Mans|Rennes|3 4|1~b|Rennes|Saint-Malo||1.0|0
            2 ¦ id;from;to;start;end~d1;Rennes;Le Mans;01/03/2026 08:30;13/03/2026 20:00:00
            2 ¦ id,from,to,start,end~d1,Rennes,Le Mans,3/1/26 8:30 AM,3/13/26 8:00 PM
            2 ¦ id,from,to,start,end~d1,Rennes,Le Mans,1 Mar 2026 08:30,"March 13th, 2026 20:00"
            2 ¦ id,from,to,start,end~d1,Rennes,Le Mans,2026/3/1 8:30,13.03.2026 20:00
            3 ¦ Source;Target;Traffic (Mb/s)~Rennes;Le Mans;1.500.000~Le Mans;Rennes;2.500
            3 ¦ From site,To site,TrafficMbps~Rennes,Le Mans,1500000~Le Mans,Rennes,2500
            3 ¦ ,Rennes,Le Mans,Total~Rennes,,1500,1500~Le Mans,2.5,,2.5~Total,2.5,1500,1502.5
            3 ¦ Gb/s;Rennes;Le Mans~Rennes;-;1500~Le Mans;2,5;0
            """)
    void readsThemAsPeopleSaveThem(int index, String text) {
        String[] files = {LINKS, LIGHTPATHS, DEMANDS, TRAFFIC};
        List<Object> clean = Readers.parts(Readers.read(files));
        files[index] = text.replace("~", "\r\n");
        assertEquals(clean, Readers.parts(Readers.read(files)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            id,from,to,start~d,Rennes,Le Mans,01/02/2026           ¦ in2:2: "start" cannot be...day or the month
            from,to,gbps~Rennes,Le Mans,"1,234"                    ¦ in2:2: "gbps" cannot be...It could be 1234
            from,to~Rennes,Le Mans                                 ¦ in2:1: The columns do not tell...demands=in2
            id,route,channel~a,Saint-Malo-Renes,1                  ¦ in2:2: a names the node "Renes"...Did you mean "Rennes"?
            id,route,channel~a,Rennes > Le Mans,193.1~b,Rennes,x   ¦ in2:2: "channel" cannot be...in2:3: "channel" cannot be
            id,route,channel~a,Rennes > Le Mans,1-999999999        ¦ in2:2: "channel" cannot be
            id,route,channel~a,Rennes > Le Mans,1,2                ¦ in2:2: This row has more cells
            id,route,channel,lambda~a,Rennes > Le Mans,1,2         ¦ in2:1: The columns "channel" and "lambda" mean the same
            id,route,wavelenght~a,Rennes > Le Mans,1               ¦ in2:1: The table has no column "wavelengths". Is "wavelenght" meant?
            id,route,channel,pinned~a,Rennes > Le Mans,1,maybe     ¦ in2:2: "pinned" cannot be "maybe"
            id,route,channel,note~a,Rennes > Le Mans,1,"x~b,c,1,y ¦ in2:2: This row or the next has a stray quote
            id;route;channel~a;Rennes > Le Mans;21,5               ¦ in2:2: "channel" cannot be...in rising order
            from,to,traffic (MB/s)~Rennes,Le Mans,1                ¦ in2: The unit of "traffic (MB/s)" is unknown
            from,to,demand~Rennes,Le Mans,50                       ¦ in2:1: ...holds demands or traffic
            from,to,route,channel~Saint-Malo,Le Mans,Saint-Malo > Rennes,1 ¦ in2:2: ...It has to lead
            km,Rennes,Le Mans~Rennes,,1~Le Mans,1,                 ¦ in2:1: This is a matrix of distances
            a,b~1,2                                                ¦ in2:1: This table has no row of known headings
            """)
    void namesWhatIsWrongOrAmbiguous(String text, String expected) {
        Readers.assertFault(expected, LINKS, text.replace("~", "\n"));
    }

    @Test
    void aRouteThatReadsTwoWaysIsRefused() {
        Readers.assertFault("in2:2: ...It could be", "from,to,km\nA,B-C,1\nA-B,C,1", "route,channel\nA-B-C,1");
    }

    @Test
    void lightpathsAloneMakeTheNetwork() {
        Scenario scenario =
                Readers.read(LIGHTPATHS, "target=id,route,channel,fibre,owner\nb,Rennes > Le Mans > Saint-Malo,1,2,me");
        assertEquals(
                List.of("Saint-Malo-Rennes 1", "Rennes-Le Mans 2", "Le Mans-Saint-Malo 2"),
                scenario.network().links().stream()
                        .map(link -> link.id() + " " + link.fibres())
                        .toList());
        Readers.assertNote("taken from the routes...These columns are left out: \"owner\"", scenario);
        Readers.assertFault(
                "in2:1: Another input has current lightpaths...current=a.csv target=b.csv", LIGHTPATHS, LIGHTPATHS);
        Readers.assertFault("in1:2: ...If names have hyphens", "route,channel\nSaint-Malo-Saint-Brieuc,1");
        Readers.assertNote(
                "split at each hyphen...Saint, Malo",
                Readers.read("route,channel\nSaint-Malo-Rennes,1\nBrest-Rennes-Saint-Malo,2"));
    }

    @Test
    void oneTableCanHoldBothSidesOrFrequencies() {
        Scenario both =
                Readers.read("id,route,channel,new route,new channel\nkept,A > B,1,,2\ngone,A > B,2,,\nnew,,,B > A,1");
        assertEquals(
                List.of("kept", "gone"),
                both.current().stream().map(Lightpath::id).toList());
        assertEquals(
                List.of(
                        Lightpath.of("kept", List.of("A", "B"), List.of(2)),
                        Lightpath.of("new", List.of("B", "A"), List.of(1))),
                both.target());
        assertEquals(
                List.of(288, 289),
                Readers.read("route;Frequency (THz);Width (GHz)\nA > B;193,1;12,5")
                        .current()
                        .get(0)
                        .wavelengths());
    }

    @Test
    void eachMatrixOfASheetIsAPeriod() {
        Scenario scenario = Readers.read(
                LINKS, "Day\n,Rennes,Le Mans\nRennes,,1\nLe Mans,2,\n\nNight\n,Rennes,Le Mans\nRennes,,3\nLe Mans,,");
        assertEquals(
                List.of("Day 2", "Night 1"),
                scenario.traffic().stream()
                        .map(period -> period.period() + " " + period.demands().size())
                        .toList());
    }

    @Test
    void aWorkbookHoldsSeveralTables() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            fill(book.newWorksheet("Read me"), "Made by the planners");
            fill(book.newWorksheet("Links"), LINKS).value(1, 3, 1070.5);
            fill(book.newWorksheet("Target"), LIGHTPATHS.replace("\"3,4\"", "3-4"))
                    .value(1, 3, true);
            Worksheet demands = fill(book.newWorksheet("Sheet4"), DEMANDS);
            demands.value(1, 3, LocalDateTime.of(2026, 3, 1, 8, 30));
            demands.style(1, 3).format("dd/mm/yy hh:mm").set();
        }
        Scenario scenario = Readers.read(List.of(Readers.source("book.xlsx", bytes.toByteArray())));
        assertEquals(Readers.parts(Readers.read(LINKS, "target=" + LIGHTPATHS, DEMANDS)), Readers.parts(scenario));
        Readers.assertNote("left out: Read me", scenario);
        Readers.assertSturdy(List.of(bytes.toByteArray()));
    }

    private static Worksheet fill(Worksheet sheet, String text) {
        List<String[]> rows = text.lines().map(line -> line.split(",", -1)).toList();
        IntStream.range(0, rows.size())
                .forEach(r -> IntStream.range(0, rows.get(r).length).forEach(c -> sheet.value(r, c, rows.get(r)[c])));
        return sheet;
    }

    @Test
    void damageGivesAMessage() {
        Readers.assertSturdy(LINKS);
        Readers.assertSturdy(LIGHTPATHS);
        Stream.of(LIGHTPATHS, DEMANDS, TRAFFIC, ",Rennes,Le Mans\nRennes,,1\nLe Mans,2,")
                .forEach(text -> Readers.assertSturdy(LINKS, text));
    }
}
