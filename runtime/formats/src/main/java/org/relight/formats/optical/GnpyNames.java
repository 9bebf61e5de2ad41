package org.relight.formats.optical;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Spelling;
import org.relight.api.input.Value;
import org.relight.api.network.Network;
import org.relight.api.network.Node;

/** Finds nodes and links by the names that GNPy has for them, which their labels keep. */
final class GnpyNames {
    static final String ROADM = "gnpy-roadm";

    /** One on each line, if a node has several. */
    static final String TRANSCEIVERS = "gnpy-transceivers";

    /** A fibre of the chain in each direction. */
    static final String FORWARD = "gnpy-forward";

    static final String BACKWARD = "gnpy-backward";

    /** GNPy counts frequencies in steps of 6.25 GHz from here. */
    static final double ANCHOR_THZ = 193.1;

    static final double STEP_THZ = 0.00625;

    private final Map<String, String> nodes = new HashMap<>();

    GnpyNames(Network network, Origin user) {
        if (network.links().isEmpty()) {
            throw new BadInputException(
                    user,
                    "These GNPy paths or requests need their network.",
                    "Name the file with its \"elements\" and \"connections\" as one more input.");
        }
        for (Node node : network.nodes()) {
            nodes.put(roadm(node), node.id());
            transceivers(node).forEach(uid -> nodes.put(uid, node.id()));
        }
    }

    /** A node from elsewhere is named as GNPy's own converter would name it. */
    static String roadm(Node node) {
        return node.labels().getOrDefault(ROADM, "roadm " + node.id());
    }

    static List<String> transceivers(Node node) {
        return node.labels()
                .getOrDefault(TRANSCEIVERS, "trx " + node.id())
                .lines()
                .toList();
    }

    Optional<String> findNode(String uid) {
        return Optional.ofNullable(nodes.get(uid));
    }

    String node(Value uid) {
        return findNode(uid.text())
                .orElseThrow(() -> uid.error(
                        "The network has no \"" + uid.text() + "\".",
                        Spelling.remedy(uid.text(), nodes.keySet(), "Give the network that this file was made for.")));
    }
}
