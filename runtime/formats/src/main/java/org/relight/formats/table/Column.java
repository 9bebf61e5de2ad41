package org.relight.formats.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a column can hold, with the headings that mean it. Headings are compared without case, spaces or punctuation. */
enum Column {
    ID("id name label identifier"),
    NODE("node nodeid nodename site city"),
    LINK("link links linkid linkids linkname span cable edge"),
    LIGHTPATH("lightpath lightpathid connection connectionid service serviceid servicename circuit circuitid"),
    DEMAND("demand demandid request requestid"),
    FROM("from source src origin aend nodea sitea node1 fromnode fromsite sourcenode sourcesite ingress startnode"),
    TO(
            "to target destination dest dst sink zend bend nodez nodeb sitez siteb node2 tonode tosite targetnode destinationsite destinationnode egress endnode"),
    LON("lon long lng longitude x"),
    LAT("lat latitude y"),
    TRANSCEIVERS("transceivers transponders ports"),
    KM("km length lengthkm distance distancekm dist kilometres kilometers"),
    FIBRES("fibres fibre fibers fiber fibrepairs fiberpairs fibrecount fibercount"),
    ONE_WAY("oneway unidirectional directed"),
    RESERVED("reserved reservedwavelengths reservedchannels reservedslots"),
    ROUTE("route path nodes via currentroute currentpath oldroute oldpath"),
    WAVELENGTHS(
            "wavelengths wavelength lambda lambdas λ channel channels ch wl slot slots wave currentwavelength currentwavelengths "
                    + "currentchannel currentlambda oldwavelength oldchannel"),
    TARGET_ROUTE("targetroute targetpath newroute newpath"),
    TARGET_WAVELENGTHS(
            "targetwavelength targetwavelengths targetchannel targetlambda newwavelength newwavelengths newchannel newlambda"),
    FIRST_SLOT("firstslot startslot"),
    THZ("thz frequency frequencythz centrethz centerthz centrefrequency centerfrequency freq"),
    GHZ("ghz widthghz spacing spacingghz"),
    STATE("state part side"),
    BIDIRECTIONAL("bidirectional bidir duplex twoway"),
    PRIORITY("priority prio"),
    PINNED("pinned locked"),
    TRANSMITTER("transmitter tx"),
    RECEIVER("receiver rx"),
    MAX_KM("maxkm reach reachkm maxlength maxdistance"),
    MAX_HOPS("maxhops"),
    START("start starttime startdate begin"),
    END("end endtime enddate until finish"),
    MULTIPLICITY("multiplicity count quantity qty width"),
    CONTIGUOUS("contiguous adjacent"),
    GBPS(
            "gbps mbps tbps gbs mbs gbits mbits traffic trafficgbps trafficmbps bandwidth bandwidthgbps rate volume value load"),
    PERIOD("period time hour day month year date");

    private static final Map<String, Column> BY_WORD = new HashMap<>();

    static {
        for (Column column : values()) {
            Stream.of(column.words.split(" ", -1)).forEach(word -> BY_WORD.put(word, column));
        }
    }

    private final String words;

    Column(String words) {
        this.words = words;
    }

    /** A unit in brackets does not count, unless it is all that there is to go by. */
    static Optional<Column> of(String heading) {
        return Stream.of(heading.replaceAll("[(\\[].*", ""), heading)
                .flatMap(text -> Stream.ofNullable(BY_WORD.get(key(text))))
                .findFirst()
                .map(column -> column == MULTIPLICITY && unit(heading).equals("ghz")
                        ? GHZ
                        : column == DEMAND && Units.hasRate(heading) ? GBPS : column);
    }

    static String key(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** What stands in brackets, or else the last word. */
    static String unit(String heading) {
        return key(heading.replaceFirst("(?s)^.*[(\\[]|^.*[ _]", ""));
    }

    static Set<String> allWords() {
        return BY_WORD.keySet();
    }

    /** The usual heading. */
    String word() {
        return words.substring(0, (words + " ").indexOf(' '));
    }
}
