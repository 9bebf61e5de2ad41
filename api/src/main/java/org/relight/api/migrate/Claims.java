package org.relight.api.migrate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.network.Resource;

/** The last holder of each resource. It keeps a row for each fibre, since plans are replayed often and can be long. */
final class Claims {
    /**
     * A connection's hold on a resource.
     *
     * @param holder its id
     * @param releasedAt the number of the step in which it let go; 0 while it holds on
     */
    record Claim(String holder, int releasedAt) {}

    private final Network network;
    private final Map<Fibre, Map<Integer, Claim>> channels = new HashMap<>();
    private final Map<Resource, Claim> transceivers = new HashMap<>();

    Claims(Network network) {
        this.network = network;
    }

    /** Puts a claim on all that a lightpath holds. Returns the claims of others that it replaces, each with one resource. */
    Map<Claim, Resource> put(Lightpath path, Claim claim) {
        Map<Claim, Resource> replaced = new LinkedHashMap<>();
        for (Fibre fibre : network.fibres(path)) {
            Map<Integer, Claim> row = channels.computeIfAbsent(fibre, key -> new HashMap<>());
            for (Integer wavelength : path.wavelengths()) {
                Claim last = row.put(wavelength, claim);
                if (last != null && !last.holder.equals(claim.holder) && !replaced.containsKey(last)) {
                    replaced.put(last, new Resource.Channel(fibre, wavelength));
                }
            }
        }
        for (Resource port : path.transceivers()) {
            Claim last = transceivers.put(port, claim);
            if (last != null && !last.holder.equals(claim.holder)) {
                replaced.putIfAbsent(last, port);
            }
        }
        return replaced;
    }
}
