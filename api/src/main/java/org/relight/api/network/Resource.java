package org.relight.api.network;

/** Something that only one lightpath can hold at a time. Its {@code toString} names it for people. */
public sealed interface Resource {
    /** A wavelength on a fibre. */
    record Channel(Fibre fibre, int wavelength) implements Resource {
        @Override
        public String toString() {
            return "wavelength " + wavelength + " " + fibre;
        }
    }

    /** A numbered transmitter at a node. */
    record Transmitter(String node, int number) implements Resource {
        @Override
        public String toString() {
            return "transmitter " + number + " at " + node;
        }
    }

    /** A numbered receiver at a node. */
    record Receiver(String node, int number) implements Resource {
        @Override
        public String toString() {
            return "receiver " + number + " at " + node;
        }
    }
}
