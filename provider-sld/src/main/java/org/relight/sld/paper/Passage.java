package org.relight.sld.paper;

import java.util.stream.Stream;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Mesh;
import org.relight.toolkit.assign.Spectrum;
import org.relight.toolkit.graph.IntList;

/**
 * Rules out that a demand has a route with enough free wavelengths, far sooner than a search for the lowest of them.
 * It goes depth first and keeps those that are free all along. It ignores reach and adjacency, and gives up on a long
 * search, so only its no is certain.
 */
final class Passage {

    private final Instance instance;
    private final Mesh mesh;
    private final Spectrum spectrum;
    private final int[] knownIn;
    private final int[] visitedIn;

    /** For each demand, the arcs of the last route that let it through, backwards. Most often it does so again. */
    private final IntList[] lastRoute;

    /** What is busy on each arc, and what was free on the last way to each node. */
    private long[][] busy = {};

    private long[][] arrived = {};
    private int words = -1;
    private int search;
    private int walk;
    private int visitsLeft;

    Passage(Instance instance, Spectrum spectrum) {
        this.instance = instance;
        this.spectrum = spectrum;
        mesh = instance.mesh();
        knownIn = new int[mesh.arcs()];
        visitedIn = new int[mesh.nodes()];
        lastRoute = Stream.generate(IntList::new).limit(instance.size()).toArray(IntList[]::new);
    }

    /** False if the demand has no place on the lowest so many wavelengths. */
    boolean mayExist(int demand, int height) {
        if (words != (height + 63) >> 6) {
            words = (height + 63) >> 6;
            busy = new long[mesh.arcs()][words];
            arrived = new long[mesh.nodes()][words];
        }
        Call call = instance.call(demand);
        for (int word = 0; word < words; word++) {
            arrived[call.source()][word] = height - (word << 6) >= 64 ? -1 : (1L << height) - 1;
        }
        search++;
        visitedIn[call.source()] = ++walk;
        IntList route = lastRoute[demand];
        int hop = route.size() - 1;
        while (hop >= 0 && cross(route.get(hop), demand, call)) {
            hop--;
        }
        if (hop < 0 && !route.isEmpty()) {
            return true;
        }
        visitedIn[call.source()] = ++walk;
        // This also bounds the depth of the recursion.
        visitsLeft = Math.min(4 * mesh.arcs(), 1000);
        return leadsOn(call.source(), demand, call);
    }

    private boolean leadsOn(int node, int demand, Call call) {
        if (node == call.target() || visitsLeft-- == 0) {
            lastRoute[demand].clear();
            return true;
        }
        for (int arc : mesh.out[node]) {
            if (mesh.admits(arc, call.duplex()) && cross(arc, demand, call) && leadsOn(mesh.head[arc], demand, call)) {
                if (visitsLeft >= 0) {
                    lastRoute[demand].add(arc);
                }
                return true;
            }
        }
        return false;
    }

    /** Takes an arc if enough wavelengths get through, and any that the last way to its end lacked. */
    private boolean cross(int arc, int demand, Call call) {
        int next = mesh.head[arc];
        long[] from = arrived[mesh.tail[arc]];
        long[] to = arrived[next];
        long fresh = visitedIn[next] == walk ? 0 : 1;
        for (int word = 0; word < words; word++) {
            fresh |= from[word] & ~to[word];
        }
        if (fresh == 0) {
            return false;
        }
        long[] taken = busy[arc];
        if (knownIn[arc] != search) {
            knownIn[arc] = search;
            spectrum.busy(arc, demand, taken);
        }
        int count = 0;
        fresh = visitedIn[next] == walk ? 0 : 1;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(from[word] & ~taken[word]);
            fresh |= from[word] & ~taken[word] & ~to[word];
        }
        if (count < call.width() || fresh == 0) {
            return false;
        }
        visitedIn[next] = walk;
        for (int word = 0; word < words; word++) {
            to[word] = from[word] & ~taken[word];
        }
        return true;
    }
}
