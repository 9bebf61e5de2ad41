package org.relight.api.assign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Demand;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Resource;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;

/** The rules of an assignment, checked lightpath by lightpath. */
final class AssignmentReplay {
    private final Network network;
    private final Map<Resource, Lightpath> live;
    private final Map<String, Demand> unserved = new HashMap<>();
    private final Map<Resource, List<Demand>> bookings = new HashMap<>();

    AssignmentReplay(Scenario scenario, Map<Resource, Lightpath> live) {
        this.network = scenario.network();
        this.live = live;
        scenario.demands().forEach(demand -> unserved.put(demand.id(), demand));
    }

    Map<String, Double> play(List<Lightpath> paths) throws InvalidPlanException {
        double highest = 0;
        double wavelengthLinks = 0;
        for (Lightpath path : paths) {
            Demand demand = unserved.remove(path.id());
            require(demand != null, path, "is no demand, or has two lightpaths");
            List<Fibre> fibres = fibres(path);
            checkShape(path, Objects.requireNonNull(demand));
            book(path, demand, fibres);
            highest = Math.max(highest, Collections.max(path.wavelengths()));
            wavelengthLinks += (path.route().size() - 1.0) * path.wavelengths().size();
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put(AssignmentProblem.WAVELENGTHS, highest);
        figures.put("wavelength-links", wavelengthLinks);
        figures.put("blocked", (double) unserved.size());
        return figures;
    }

    private List<Fibre> fibres(Lightpath path) throws InvalidPlanException {
        try {
            return network.fibres(path);
        } catch (BadInputException unfit) {
            throw new InvalidPlanException(unfit.diagnostics().get(0).cause());
        }
    }

    private static void checkShape(Lightpath path, Demand demand) throws InvalidPlanException {
        List<String> route = path.route();
        List<Integer> wavelengths = path.wavelengths();
        int span = Collections.max(wavelengths) - Collections.min(wavelengths) + 1;
        require(
                route.get(0).equals(demand.from())
                        && route.get(route.size() - 1).equals(demand.to()),
                path,
                "has other ends than its demand");
        require(path.bidirectional() == demand.bidirectional(), path, "differs from its demand in \"bidirectional\"");
        require(wavelengths.size() == demand.multiplicity(), path, "has another number of wavelengths than its demand");
        require(!demand.contiguous() || span == wavelengths.size(), path, "needs adjacent wavelengths");
        require(route.size() - 1 <= demand.maxHops().orElse(Integer.MAX_VALUE), path, "has more hops than its reach");
        require(
                path.transmitter().isEmpty() && path.receiver().isEmpty(),
                path,
                "names a transceiver, which no demand asks for");
    }

    private void book(Lightpath path, Demand demand, List<Fibre> fibres) throws InvalidPlanException {
        double km = 0;
        for (Fibre fibre : fibres) {
            Link link = network.link(fibre.link()).orElseThrow();
            km += link.km().orElse(0) / (path.bidirectional() ? 2 : 1);
            for (int wavelength : path.wavelengths()) {
                Resource channel = new Resource.Channel(fibre, wavelength);
                if (link.reserved().contains(wavelength) || live.containsKey(channel)) {
                    throw new InvalidPlanException(path.id() + " uses " + channel + ", which is reserved or live.");
                }
                List<Demand> others = bookings.computeIfAbsent(channel, key -> new ArrayList<>(1));
                for (Demand other : others) {
                    if (other.start() < demand.end() && demand.start() < other.end()) {
                        throw new InvalidPlanException(
                                path.id() + " and " + other.id() + " use " + channel + " at the same time.");
                    }
                }
                others.add(demand);
            }
        }
        require(Reach.isWithin(km, demand), path, "is longer than its reach");
    }

    private static void require(boolean holds, Lightpath path, String otherwise) throws InvalidPlanException {
        if (!holds) {
            throw new InvalidPlanException(path.id() + " " + otherwise + ".");
        }
    }
}
