package org.relight.formats.optical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.relight.api.format.PlanDocument;
import org.relight.api.format.PlanWriter;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Fibre;
import org.relight.api.network.FrequencyGrid;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.problem.Storyboard;
import org.relight.formats.json.JsonText;

/** Writes the lightpaths of a plan as GNPy path requests with route and spectrum fixed, so that GNPy can check their signals. */
@Component(configurationPid = "org.relight.gnpy")
public final class GnpyRequestWriter implements PlanWriter {
    /** Where a network does not say: channels of 50 GHz, centred from 191.35 THz on. */
    private static final FrequencyGrid FIXED = new FrequencyGrid(191.325, 50);

    /** A slot narrower than this is part of a carrier, and a wider one is a carrier by itself. */
    private static final double LEAST_CARRIER_GHZ = 37.5;

    private static final double CARRIER_BPS = 100e9;

    private volatile String transceiver = "Voyager";

    /** The default type is that of the equipment library that comes with GNPy. */
    @Activate
    @Modified
    void configure(Map<String, Object> settings) {
        transceiver = settings.getOrDefault("transceiver", "Voyager").toString();
    }

    @Override
    public String extension() {
        return "gnpy.json";
    }

    @Override
    public String write(PlanDocument plan) {
        List<Lightpath> paths = plan.storyboard()
                .map(Storyboard::outcome)
                .orElseThrow(() ->
                        new BadInputException("This plan has no lightpaths for GNPy.", "Write it to a .json file."));
        Network network = plan.scenario().network();
        return JsonText.of(Map.of(
                "path-request",
                paths.stream().map(path -> request(path, network)).toList()));
    }

    private Map<String, Object> request(Lightpath path, Network network) {
        String source =
                GnpyNames.transceivers(network.node(path.from()).orElseThrow()).get(0);
        String destination =
                GnpyNames.transceivers(network.node(path.to()).orElseThrow()).get(0);
        Map<String, Object> request = new LinkedHashMap<>();
        request.put("request-id", path.id());
        request.put("source", source);
        request.put("destination", destination);
        request.put("src-tp-id", source);
        request.put("dst-tp-id", destination);
        request.put("bidirectional", path.bidirectional());
        request.put(
                "path-constraints",
                Map.of("te-bandwidth", spectrum(path, network.frequencies().orElse(FIXED))));
        request.put("explicit-route-objects", Map.of("route-object-include-exclude", route(path, network)));
        return request;
    }

    private Map<String, Object> spectrum(Lightpath path, FrequencyGrid grid) {
        boolean flexible = grid.slotGHz() < LEAST_CARRIER_GHZ;
        List<List<Integer>> carriers = new ArrayList<>();
        for (int wavelength : new TreeSet<>(path.wavelengths())) {
            if (!flexible
                    || carriers.isEmpty()
                    || !carriers.get(carriers.size() - 1).contains(wavelength - 1)) {
                carriers.add(new ArrayList<>());
            }
            carriers.get(carriers.size() - 1).add(wavelength);
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("technology", "flexi-grid");
        fields.put("trx_type", transceiver);
        fields.put(
                "effective-freq-slot",
                carriers.stream()
                        .map(carrier -> new TreeMap<>(Map.of(
                                "N",
                                steps(path, grid.centreTHz(carrier) - GnpyNames.ANCHOR_THZ),
                                "M",
                                steps(path, grid.widthGHz(carrier) / 2000))))
                        .toList());
        fields.put(
                "spacing",
                1e9 * carriers.stream().mapToDouble(grid::widthGHz).min().orElseThrow());
        fields.put("path_bandwidth", CARRIER_BPS * carriers.size());
        return fields;
    }

    private static long steps(Lightpath path, double thz) {
        double steps = thz / GnpyNames.STEP_THZ;
        if (Math.abs(steps - Math.rint(steps)) > 0.01) {
            throw new BadInputException(
                    path.id() + " does not lie on GNPy's grid.",
                    "It needs a width that is a multiple of 12.5 GHz, and a centre at a multiple of 6.25 GHz.");
        }
        return Math.round(steps);
    }

    /** Between parallel links, a fibre says which. */
    private static List<Map<String, Object>> route(Lightpath path, Network network) {
        List<String> uids = new ArrayList<>(
                List.of(GnpyNames.roadm(network.node(path.from()).orElseThrow())));
        for (Fibre fibre : network.fibres(path.withBidirectional(false))) {
            Link link = network.link(fibre.link()).orElseThrow();
            String chain = link.labels().get(link.from().equals(fibre.from()) ? GnpyNames.FORWARD : GnpyNames.BACKWARD);
            if (chain != null && network.linksBetween(fibre.from(), fibre.to()).size() > 1) {
                uids.add(chain);
            }
            uids.add(GnpyNames.roadm(network.node(fibre.to()).orElseThrow()));
        }
        return IntStream.range(0, uids.size())
                .<Map<String, Object>>mapToObj(i -> new TreeMap<>(Map.of(
                        "index",
                        i,
                        "explicit-route-usage",
                        "route-include-ero",
                        "num-unnum-hop",
                        new TreeMap<>(
                                Map.of("node-id", uids.get(i), "link-tp-id", uids.get(i), "hop-type", "STRICT")))))
                .toList();
    }
}
