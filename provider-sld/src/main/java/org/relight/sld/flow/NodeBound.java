package org.relight.sld.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Mesh;

/** What starts or ends at a node has to fit on the fibres there, and the widest demand on one of them. */
final class NodeBound {
    private NodeBound() {}

    static int of(Instance instance) {
        Mesh mesh = instance.mesh();
        Map<Integer, Map<Integer, Integer>> changes = new HashMap<>();
        int bound = 0;
        for (int d = 0; d < instance.size(); d++) {
            Call call = instance.call(d);
            bound = Math.max(bound, call.width());
            // A node stands for what leaves it, and its complement for what enters it.
            List<Integer> sides = call.duplex()
                    ? List.of(call.source(), ~call.target(), ~call.source(), call.target())
                    : List.of(call.source(), ~call.target());
            for (int side : sides) {
                Map<Integer, Integer> change = changes.computeIfAbsent(side, key -> new TreeMap<>());
                change.merge(call.first(), call.width(), Integer::sum);
                change.merge(call.last() + 1, -call.width(), Integer::sum);
            }
        }
        for (Map.Entry<Integer, Map<Integer, Integer>> side : changes.entrySet()) {
            int fibres = (side.getKey() < 0 ? mesh.in[~side.getKey()] : mesh.out[side.getKey()]).length;
            int load = 0;
            for (int change : side.getValue().values()) {
                load += change;
                bound = Math.max(bound, (load + fibres - 1) / fibres);
            }
        }
        return bound;
    }
}
