package org.relight.api.transition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;

/**
 * Works out which transceiver each end has, and which are left to choose. An end that names none takes part only at a
 * node that states how many it has, or where some other lightpath names one.
 */
final class Transceivers {
    /** The transmitters or the receivers of a node. */
    record Bank(String node, boolean transmitters) {
        static Bank of(Lightpath path, boolean transmitter) {
            return new Bank(path.route().get(transmitter ? 0 : path.route().size() - 1), transmitter);
        }
    }

    private final Scenario scenario;
    private final Set<Bank> named = new HashSet<>();

    /** Who holds each number now. */
    final Map<Bank, Map<Integer, String>> holders = new HashMap<>();

    final Map<Port, Integer> old = new HashMap<>();

    /** The ends of the target that are settled. */
    final Map<Port, Integer> fixed = new HashMap<>();

    private final Map<Bank, Set<Integer>> claimed = new HashMap<>();

    Transceivers(Scenario scenario) {
        this.scenario = scenario;
        forEachEnd(
                scenario.target(), (path, port) -> number(path, port).ifPresent(number -> settle(path, port, number)));
        named.addAll(claimed.keySet());
        forEachEnd(
                scenario.current(), (path, port) -> number(path, port).ifPresent(number -> hold(path, port, number)));
        named.addAll(holders.keySet());
        forEachEnd(scenario.current(), (path, port) -> {
            Bank bank = Bank.of(path, port.transmitter());
            if (!old.containsKey(port) && matters(bank)) {
                int number = 1;
                while (holders.getOrDefault(bank, Map.of()).containsKey(number)) {
                    number++;
                }
                checkEnough(bank, number, "current");
                hold(path, port, number);
            }
        });
    }

    static void forEachEnd(List<Lightpath> paths, BiConsumer<Lightpath, Port> visitor) {
        for (Lightpath path : paths) {
            visitor.accept(path, new Port(path.id(), true));
            visitor.accept(path, new Port(path.id(), false));
        }
    }

    private static OptionalInt number(Lightpath path, Port port) {
        return port.transmitter() ? path.transmitter() : path.receiver();
    }

    private void hold(Lightpath path, Port port, int number) {
        old.put(port, number);
        holders.computeIfAbsent(Bank.of(path, port.transmitter()), key -> new TreeMap<>())
                .put(number, path.id());
    }

    private void settle(Lightpath path, Port port, int number) {
        fixed.put(port, number);
        claimed.computeIfAbsent(Bank.of(path, port.transmitter()), key -> new HashSet<>())
                .add(number);
    }

    OptionalInt settled(Port port) {
        Integer number = fixed.get(port);
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    private OptionalInt count(Bank bank) {
        return scenario.network().node(bank.node()).orElseThrow().transceivers();
    }

    private boolean matters(Bank bank) {
        return named.contains(bank) || count(bank).isPresent();
    }

    /** Gives a new lightpath the transceivers of an old one on the same channels, if that makes the two the same. */
    boolean adopt(Lightpath wanted, Lightpath twin) {
        Map<Port, Integer> gifts = new HashMap<>();
        for (boolean transmitter : List.of(true, false)) {
            Port port = new Port(wanted.id(), transmitter);
            Bank bank = Bank.of(wanted, transmitter);
            Integer has = old.get(new Port(twin.id(), transmitter));
            boolean sameBank = bank.equals(Bank.of(twin, transmitter));
            if (has != null
                    && sameBank
                    && !fixed.containsKey(port)
                    && !claimed.getOrDefault(bank, Set.of()).contains(has)) {
                gifts.put(port, has);
            } else if (has == null ? matters(bank) : !sameBank || !has.equals(fixed.get(port))) {
                return false;
            }
        }
        gifts.forEach((port, number) -> settle(wanted, port, number));
        return true;
    }

    List<Pool> pools() {
        Map<Bank, List<Port>> takers = new LinkedHashMap<>();
        forEachEnd(scenario.target(), (path, port) -> {
            Bank bank = Bank.of(path, port.transmitter());
            if (!fixed.containsKey(port) && matters(bank)) {
                takers.computeIfAbsent(bank, key -> new ArrayList<>()).add(port);
            }
        });
        List<Pool> pools = new ArrayList<>();
        takers.forEach((bank, ports) -> {
            Set<Integer> taken = claimed.getOrDefault(bank, Set.of());
            Map<Integer, String> held = holders.getOrDefault(bank, Map.of());
            checkEnough(bank, taken.size() + ports.size(), "target");
            // More idle transceivers than takers are of no use.
            Stream<Integer> idle = IntStream.rangeClosed(1, count(bank).orElse(Integer.MAX_VALUE - 1))
                    .filter(number -> !held.containsKey(number) && !taken.contains(number))
                    .limit(ports.size())
                    .boxed();
            List<Integer> numbers = Stream.concat(
                            idle, held.keySet().stream().filter(number -> !taken.contains(number)))
                    .toList();
            pools.add(new Pool(
                    ports,
                    numbers,
                    numbers.stream()
                            .map(number -> held.getOrDefault(number, ""))
                            .toList()));
        });
        return List.copyOf(pools);
    }

    private void checkEnough(Bank bank, int needed, String side) {
        int count = count(bank).orElse(Integer.MAX_VALUE);
        if (needed > count) {
            throw new BadInputException(
                    scenario.originOf(scenario.network().node(bank.node()).orElseThrow()),
                    bank.node() + " has " + count + " transceivers, but at least " + needed + " " + side
                            + " lightpaths " + (bank.transmitters() ? "start" : "end") + " there.",
                    "Raise its \"transceivers\", or take a lightpath away.");
        }
    }
}
